package pl.tariffworkbench.ui.quote.earnings;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.pair;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.subheading;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.ui.grid.GridView;
import pl.tariffworkbench.ui.quote.shared.FormFieldFactory;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The gas prices on the left, and what the options can earn at them on the right. */
public final class StorageEarningsView extends HBox {
    private static final int FORM_WIDTH = 320;

    public StorageEarningsView(StorageEarningsViewModel model, ViewContext context) {
        super(2 * GAP);
        getStyleClass().add("page");
        setMinSize(0, 0);

        Label obstacle = withId("worth-obstacle", paragraph("", "callout"));
        Node figures = scrolling(new EarningsByOptionView(model, context));
        context.watch(model.obstacle(), found -> {
            showText(obstacle, context.textOrEmpty(found));
            setShown(figures, found.isEmpty());
        });
        VBox results = growing(new VBox(obstacle, figures));
        results.setMinSize(0, 0);
        results.setPrefWidth(0);
        getChildren().addAll(form(model, context), results);
        FormFieldFactory.focusLater(this, "#worth-summer");
    }

    private static Node form(StorageEarningsViewModel model, ViewContext context) {
        FormFieldFactory fields = new FormFieldFactory(context);
        Unit unit = Unit.PLN_PER_MWH;
        GridView grid =
                withId("worth-prices", growing(new GridView(context.text("worth.byMonth"), model.grid(), context)));
        grid.setPrefHeight(0);
        HBox gridHead = new HBox(
                subheading(context.text("worth.byMonth")),
                spacer(),
                iconButton("worth-import", context.text("worth.import"), Feather.UPLOAD, model::importPrices),
                iconButton("worth-clear", context.text("worth.clear"), Feather.X, () -> model.setPrices(List.of())));
        gridHead.setAlignment(Pos.CENTER_LEFT);

        VBox form = column(
                pair(
                        fields.number("worth-summer", "worth.summer", unit, model.summer())
                                .withHelp(context.text("worth.summer.help")),
                        fields.number("worth-winter", "worth.winter", unit, model.winter())
                                .withHelp(context.text("worth.winter.help"))),
                pair(
                        fields.number("worth-injection-cost", "value.field.injectionCost", unit, model.injectionCost()),
                        fields.number(
                                "worth-withdrawal-cost", "value.field.withdrawalCost", unit, model.withdrawalCost())),
                growing(new VBox(gridHead, grid, hint(context.text("worth.byMonth.help")))));
        keepWidth(form, FORM_WIDTH);
        return form;
    }
}

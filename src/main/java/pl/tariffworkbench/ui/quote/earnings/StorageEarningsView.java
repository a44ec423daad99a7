package pl.tariffworkbench.ui.quote.earnings;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.pair;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.shrinkable;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.subheading;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.ui.controls.Focus;
import pl.tariffworkbench.ui.grid.GridView;
import pl.tariffworkbench.ui.quote.shared.LabelledControlFactory;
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
        VBox results = growing(shrinkable(new VBox(obstacle, figures)));
        results.setPrefWidth(0);
        getChildren().addAll(form(model, context), results);
        Focus.requestLater(this, "#worth-summer");
    }

    private static Node form(StorageEarningsViewModel model, ViewContext context) {
        LabelledControlFactory fields = new LabelledControlFactory(context);
        MarketPriceEntries entries = model.entries();
        Unit unit = Unit.PLN_PER_MWH;
        GridView grid =
                withId("worth-prices", growing(new GridView(context.text("worth.byMonth"), model.grid(), context)));
        grid.setPrefHeight(0);
        HBox gridHead = row(
                0,
                subheading(context.text("worth.byMonth")),
                spacer(),
                iconButton("worth-import", context.text("worth.import"), Feather.UPLOAD, model::importPrices),
                iconButton("worth-clear", context.text("worth.clear"), Feather.X, () -> model.setPrices(List.of())));

        VBox form = column(
                pair(
                        fields.number("worth-summer", "worth.summer", unit, entries.summer())
                                .withHelp(context.text("worth.summer.help")),
                        fields.number("worth-winter", "worth.winter", unit, entries.winter())
                                .withHelp(context.text("worth.winter.help"))),
                pair(
                        fields.number(
                                "worth-injection-cost", "value.field.injectionCost", unit, entries.injectionCost()),
                        fields.number(
                                "worth-withdrawal-cost", "value.field.withdrawalCost", unit, entries.withdrawalCost())),
                growing(new VBox(gridHead, grid, hint(context.text("worth.byMonth.help")))));
        keepWidth(form, FORM_WIDTH);
        return form;
    }
}

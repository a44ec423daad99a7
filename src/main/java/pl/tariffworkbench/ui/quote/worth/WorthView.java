package pl.tariffworkbench.ui.quote.worth;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.grid.GridView;
import pl.tariffworkbench.ui.quote.shared.EntryFields;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The gas prices on the left, and what the options can earn at them on the right. */
public final class WorthView extends HBox {
    private static final int FORM_WIDTH = 320;

    public WorthView(WorthViewModel model, ViewContext context) {
        super(2 * Nodes.GAP);
        getStyleClass().add("page");
        setMinSize(0, 0);

        Label obstacle = Nodes.withId("worth-obstacle", Nodes.paragraph("", "callout"));
        Node figures = Nodes.scrolling(new WorthFigures(model, context));
        context.watch(model.obstacle(), found -> {
            Nodes.showText(obstacle, found.map(context::text).orElse(""));
            Nodes.setShown(figures, found.isEmpty());
        });
        VBox results = Nodes.growing(new VBox(obstacle, figures));
        results.setMinSize(0, 0);
        results.setPrefWidth(0);
        getChildren().addAll(form(model, context), results);
        EntryFields.focusLater(this, "#worth-summer");
    }

    private static Node form(WorthViewModel model, ViewContext context) {
        EntryFields fields = new EntryFields(context);
        Unit unit = Unit.PLN_PER_MWH;
        GridView grid = Nodes.withId(
                "worth-prices", Nodes.growing(new GridView(context.text("worth.byMonth"), model.grid(), context)));
        grid.setPrefHeight(0);
        HBox gridHead = new HBox(
                Nodes.subheading(context.text("worth.byMonth")),
                Nodes.spacer(),
                Nodes.iconButton("worth-import", context.text("worth.import"), Feather.UPLOAD, model::importPrices),
                Nodes.iconButton(
                        "worth-clear", context.text("worth.clear"), Feather.X, () -> model.setPrices(List.of())));
        gridHead.setAlignment(Pos.CENTER_LEFT);

        VBox form = Nodes.column(
                Nodes.pair(
                        fields.number("worth-summer", "worth.summer", unit, model.summer())
                                .withHelp(context.text("worth.summer.help")),
                        fields.number("worth-winter", "worth.winter", unit, model.winter())
                                .withHelp(context.text("worth.winter.help"))),
                Nodes.pair(
                        fields.number("worth-injection-cost", "value.field.injectionCost", unit, model.injectionCost()),
                        fields.number(
                                "worth-withdrawal-cost", "value.field.withdrawalCost", unit, model.withdrawalCost())),
                Nodes.growing(new VBox(gridHead, grid, Nodes.hint(context.text("worth.byMonth.help")))));
        Nodes.keepWidth(form, FORM_WIDTH);
        return form;
    }
}

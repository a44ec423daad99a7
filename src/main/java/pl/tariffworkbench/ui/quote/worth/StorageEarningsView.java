package pl.tariffworkbench.ui.quote.worth;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.grid.GridView;
import pl.tariffworkbench.ui.quote.shared.EntryFieldFactory;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The gas prices on the left, and what the options can earn at them on the right. */
public final class StorageEarningsView extends HBox {
    private static final int FORM_WIDTH = 320;

    public StorageEarningsView(StorageEarningsViewModel model, ViewContext context) {
        super(2 * NodeFactory.GAP);
        getStyleClass().add("page");
        setMinSize(0, 0);

        Label obstacle = NodeFactory.withId("worth-obstacle", NodeFactory.paragraph("", "callout"));
        Node figures = NodeFactory.scrolling(new StorageEarningsPanel(model, context));
        context.watch(model.obstacle(), found -> {
            NodeFactory.showText(obstacle, found.map(context::text).orElse(""));
            NodeFactory.setShown(figures, found.isEmpty());
        });
        VBox results = NodeFactory.growing(new VBox(obstacle, figures));
        results.setMinSize(0, 0);
        results.setPrefWidth(0);
        getChildren().addAll(form(model, context), results);
        EntryFieldFactory.focusLater(this, "#worth-summer");
    }

    private static Node form(StorageEarningsViewModel model, ViewContext context) {
        EntryFieldFactory fields = new EntryFieldFactory(context);
        Unit unit = Unit.PLN_PER_MWH;
        GridView grid = NodeFactory.withId(
                "worth-prices",
                NodeFactory.growing(new GridView(context.text("worth.byMonth"), model.grid(), context)));
        grid.setPrefHeight(0);
        HBox gridHead = new HBox(
                NodeFactory.subheading(context.text("worth.byMonth")),
                NodeFactory.spacer(),
                NodeFactory.iconButton(
                        "worth-import", context.text("worth.import"), Feather.UPLOAD, model::importPrices),
                NodeFactory.iconButton(
                        "worth-clear", context.text("worth.clear"), Feather.X, () -> model.setPrices(List.of())));
        gridHead.setAlignment(Pos.CENTER_LEFT);

        VBox form = NodeFactory.column(
                NodeFactory.pair(
                        fields.number("worth-summer", "worth.summer", unit, model.summer())
                                .withHelp(context.text("worth.summer.help")),
                        fields.number("worth-winter", "worth.winter", unit, model.winter())
                                .withHelp(context.text("worth.winter.help"))),
                NodeFactory.pair(
                        fields.number("worth-injection-cost", "value.field.injectionCost", unit, model.injectionCost()),
                        fields.number(
                                "worth-withdrawal-cost", "value.field.withdrawalCost", unit, model.withdrawalCost())),
                NodeFactory.growing(new VBox(gridHead, grid, NodeFactory.hint(context.text("worth.byMonth.help")))));
        NodeFactory.keepWidth(form, FORM_WIDTH);
        return form;
    }
}

package pl.tariffworkbench.ui.casetable;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.ledger.Breakdown;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.grid.GridView;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The sums by month, rule or group, beside their chart. */
final class TotalsPage extends VBox {

    private static final int TABLE_WIDTH = 570;

    private final GridView table;

    TotalsPage(TotalsViewModel model, ViewContext context) {
        HBox choices = new HBox();
        for (Breakdown breakdown : Breakdown.values()) {
            Button button = Nodes.button(
                    "by-" + breakdown.code(),
                    context.text("case.totals.by." + breakdown.code()),
                    () -> model.breakdown().set(breakdown),
                    Styles.FLAT);
            context.watch(model.breakdown(), now -> button.pseudoClassStateChanged(Nodes.SELECTED, now == breakdown));
            choices.getChildren().add(button);
        }
        Button copy = Nodes.button("copy-totals", context.text("case.totals.copy"), Feather.COPY, model::copyAll);

        table = Nodes.withId("totals", new GridView(context.text("case.page.totals"), model.grid(), context));
        Nodes.keepWidth(table, TABLE_WIDTH);
        StackPane chart = Nodes.growing(new StackPane());
        chart.setMinSize(0, 0);
        chart.setPrefSize(0, 0);
        context.watch(model.changes(), changed -> chart.getChildren().setAll(TotalsChart.of(model, context)));

        getChildren()
                .addAll(
                        Nodes.styled(new HBox(Nodes.styled(choices, "stepper"), Nodes.spacer(), copy), "case-tools"),
                        Nodes.growing(new HBox(2 * Nodes.GAP, table, chart)));
    }

    @Override
    public void requestFocus() {
        table.requestFocus();
    }
}

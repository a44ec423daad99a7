package pl.tariffworkbench.ui.casetable;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.ledger.CaseBreakdown;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.grid.GridView;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The sums by month, rule or group, beside their chart. */
final class TotalsPage extends VBox {

    private static final int TABLE_WIDTH = 570;

    private final GridView table;

    TotalsPage(TotalsViewModel model, ViewContext context) {
        SegmentedChoice<CaseBreakdown> choices = new SegmentedChoice<>(
                breakdown -> "by-" + breakdown.code(),
                breakdown -> context.text("case.totals.by." + breakdown.code()),
                model.breakdown()::set);
        context.watch(model.breakdown(), chosen -> choices.show(List.of(CaseBreakdown.values()), chosen));
        Button copy = NodeFactory.button("copy-totals", context.text("case.totals.copy"), Feather.COPY, model::copyAll);

        table = NodeFactory.withId("totals", new GridView(context.text("case.page.totals"), model.grid(), context));
        NodeFactory.keepWidth(table, TABLE_WIDTH);
        StackPane chart = NodeFactory.growing(new StackPane());
        chart.setMinSize(0, 0);
        chart.setPrefSize(0, 0);
        context.watch(model.changes(), changed -> chart.getChildren().setAll(TotalsChart.of(model, context)));

        Label vat = NodeFactory.withId("vat-by-rate", NodeFactory.paragraph(""));
        context.watch(model.vatByRate(), text -> NodeFactory.showText(vat, text));

        getChildren()
                .addAll(
                        NodeFactory.styled(new HBox(choices, NodeFactory.spacer(), copy), "case-tools"),
                        NodeFactory.growing(new HBox(2 * NodeFactory.GAP, table, chart)),
                        vat);
    }

    @Override
    public void requestFocus() {
        table.requestFocus();
    }
}

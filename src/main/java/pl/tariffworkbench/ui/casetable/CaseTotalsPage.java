package pl.tariffworkbench.ui.casetable;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.shrinkable;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.summary.CaseTotalsGrouping;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.grid.GridView;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The sums by month, rule or group, beside their chart. */
final class CaseTotalsPage extends VBox {

    private static final int TABLE_WIDTH = 570;

    private final GridView table;

    CaseTotalsPage(CaseTotalsViewModel model, ViewContext context) {
        Node choices = SegmentedChoice.of(
                "by-", List.of(CaseTotalsGrouping.values()), CaseTotalsGrouping::label, model.grouping(), context);
        Button copy = button("copy-totals", context.text("case.totals.copy"), Feather.COPY, model::copyAll);

        table = withId("totals", new GridView(context.text("case.page.totals"), model.grid(), context));
        keepWidth(table, TABLE_WIDTH);
        StackPane chart = growing(shrinkable(new StackPane()));
        chart.setPrefSize(0, 0);
        context.watch(model.changes(), changed -> chart.getChildren().setAll(CaseTotalsChart.of(model, context)));

        Label vat = withId("vat-by-rate", paragraph(""));
        context.watch(model.vatByRate(), text -> showText(vat, text));

        Node tools = styled(new HBox(choices, spacer(), copy), "case-tools");
        getChildren().addAll(tools, growing(new HBox(2 * GAP, table, chart)), vat);
    }

    @Override
    public void requestFocus() {
        table.requestFocus();
    }
}

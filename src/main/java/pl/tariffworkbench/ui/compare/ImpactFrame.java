package pl.tariffworkbench.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.analysis.compare.PortfolioImpact;
import pl.tariffworkbench.ui.controls.FigureTile;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.screen.ViewContext;

/** What the pages of amounts share: the totals with their caveats, and a word while there is no result. */
final class ImpactFrame extends VBox {
    private final ViewContext context;
    private final FigureTile before = new FigureTile("impact-old", Styles.TITLE_4);
    private final FigureTile after = new FigureTile("impact-new", Styles.TITLE_4);
    private final FigureTile change = new FigureTile("impact-change", Styles.TITLE_4, Styles.ACCENT);
    private final Label caveats =
            NodeFactory.withId("impact-caveats", NodeFactory.paragraph("", Styles.TEXT_SMALL, "caveats"));

    ImpactFrame(ImpactViewModel model, Node page, ViewContext context) {
        super(NodeFactory.GAP / 2.0);
        this.context = context;
        HBox totals =
                NodeFactory.styled(new HBox(before, after, change, NodeFactory.growing(caveats)), "impact-totals");
        caveats.setPrefWidth(0);
        caveats.setMaxWidth(Double.MAX_VALUE);

        Label waiting = NodeFactory.paragraph("");
        Button retry = NodeFactory.button("impact-retry", context.text("compare.impact.retry"), model::retry);
        Node pending = NodeFactory.styled(NodeFactory.row(waiting, NodeFactory.spacer(), retry), "callout");
        context.watch(model.cancelled(), cancelled -> {
            waiting.setText(context.text(cancelled ? "compare.impact.cancelled" : "compare.impact.working"));
            NodeFactory.setShown(retry, cancelled);
        });
        context.watch(model.result(), result -> {
            result.ifPresent(this::showTotals);
            NodeFactory.setShown(totals, result.isPresent());
            NodeFactory.setShown(page, result.isPresent());
            NodeFactory.setShown(pending, result.isEmpty());
        });
        getChildren().addAll(totals, pending, NodeFactory.growing(page));
    }

    private void showTotals(PortfolioComparisonResult result) {
        PortfolioImpact impact = result.impact();
        before.show(context.text("compare.total.old"), context.texts().money(impact.before()));
        after.show(context.text("compare.total.new"), context.texts().money(impact.after()));
        change.show(context.text(impact.changeCaption()), context.text(impact.changeInWords()));
        NodeFactory.showText(
                caveats, result.caveats().stream().map(context::text).collect(Collectors.joining(" ")));
    }
}

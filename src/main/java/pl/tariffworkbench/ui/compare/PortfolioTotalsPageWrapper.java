package pl.tariffworkbench.ui.compare;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.fullWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.analysis.compare.PortfolioImpact;
import pl.tariffworkbench.ui.controls.CaptionedAmount;
import pl.tariffworkbench.ui.screen.ViewContext;

/**
 * Wraps a comparison page under the portfolio's old and new totals, or shows progress and Retry until there is a
 * result.
 */
final class PortfolioTotalsPageWrapper extends VBox {
    private final ViewContext context;
    private final CaptionedAmount before = new CaptionedAmount("impact-old", Styles.TITLE_4);
    private final CaptionedAmount after = new CaptionedAmount("impact-new", Styles.TITLE_4);
    private final CaptionedAmount change = new CaptionedAmount("impact-change", Styles.TITLE_4, Styles.ACCENT);
    private final Label caveats = withId("impact-caveats", paragraph("", Styles.TEXT_SMALL, "caveats"));

    PortfolioTotalsPageWrapper(PortfolioImpactViewModel model, Node page, ViewContext context) {
        super(GAP / 2.0);
        this.context = context;
        HBox totals = styled(new HBox(before, after, change, growing(fullWidth(caveats))), "impact-totals");
        caveats.setPrefWidth(0);

        Label waiting = paragraph("");
        Button retry = button("impact-retry", context.text("compare.impact.retry"), model.job()::retry);
        Node pending = styled(row(waiting, spacer(), retry), "callout");
        context.watch(model.job().stopped(), cancelled -> {
            waiting.setText(context.text(cancelled ? "compare.impact.cancelled" : "compare.impact.working"));
            setShown(retry, cancelled);
        });
        context.watch(model.result(), result -> {
            result.ifPresent(this::showTotals);
            setShown(totals, result.isPresent());
            setShown(page, result.isPresent());
            setShown(pending, result.isEmpty());
        });
        getChildren().addAll(totals, pending, growing(page));
    }

    private void showTotals(PortfolioComparisonResult result) {
        PortfolioImpact impact = result.impact();
        before.show(context.text("compare.total.old"), context.texts().money(impact.before()));
        after.show(context.text("compare.total.new"), context.texts().money(impact.after()));
        change.show(context.text(impact.changeCaption()), context.text(impact.changeInWords()));
        showText(caveats, context.texts().join(" ", result.caveats()));
    }
}

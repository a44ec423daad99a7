package pl.tariffworkbench.ui.compare;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.evenly;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrollingText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.analysis.compare.ComparisonSummary;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.analysis.compare.InflationIndex;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The summary of a comparison in sentences, beside a bar for each changed rate. */
final class ComparisonSummaryPage extends HBox {

    private final ViewContext context;

    ComparisonSummaryPage(CompareViewModel model, ViewContext context) {
        this.context = context;
        BulletListWithHeading changes =
                new BulletListWithHeading("compare-changes", "compare.heading.changes", context);
        BulletListWithHeading effects = new BulletListWithHeading("compare-effects", "compare.heading.impact", context);
        BulletListWithHeading formulas =
                new BulletListWithHeading("compare-formulas", "compare.heading.formulas", context);
        BulletListWithHeading overTime = new BulletListWithHeading("compare-over-time", "history.title", context);
        LabelledBarChart chart = new LabelledBarChart("compare-bars", context.text("compare.heading.changes"), context);
        context.watch(model.comparison(), comparison -> {
            changes.show(ComparisonSummary.of(comparison));
            chart.show(
                    context.text(comparison.barsTitle()),
                    comparison.bars().stream().map(this::bar).toList());
        });
        Button copy = button(
                "compare-copy", context.text("compare.copy"), Feather.COPY, model.exports()::copySummary, Styles.SMALL);
        context.watchAll(List.of(model.impact().result(), model.history().prices()), () -> {
            Optional<PortfolioComparisonResult> result = model.impact().result().getValue();
            InflationIndex prices = model.history().prices().getValue();
            effects.show(result.map(PortfolioComparisonResult::impactSummary).orElse(List.of()));
            formulas.show(result.map(PortfolioComparisonResult::formulaSummary).orElse(List.of()));
            overTime.show(result.map(found -> found.historySummary(prices)).orElse(List.of()));
            copy.setDisable(result.isEmpty());
        });

        VBox sentences = styled(new VBox(effects, changes, formulas, overTime), "form");
        getChildren().add(growing(evenly(new VBox(GAP / 2.0, scrollingText(sentences), copy), chart.inScrollPane())));
    }

    private LabelledBarChart.Bar bar(VersionComparison.Bar bar) {
        Message percent = ComparisonWording.percent(bar.percent());
        Message figure = bar.figure().restsOnAssumption() ? Message.of("compare.butAssumed", percent) : percent;
        String detail = ComparisonWording.nominal(bar.figure())
                .map(nominal -> context.text("compare.chart.restated", nominal))
                .orElse("");
        return new LabelledBarChart.Bar(
                context.text(bar.label()), detail, BigDecimal.ZERO, bar.percent(), context.text(figure), false);
    }
}

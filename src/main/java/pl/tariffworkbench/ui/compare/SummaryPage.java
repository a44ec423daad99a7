package pl.tariffworkbench.ui.compare;

import java.math.BigDecimal;
import java.util.List;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.analysis.compare.ChangeWording;
import pl.tariffworkbench.analysis.compare.Comparison;
import pl.tariffworkbench.analysis.compare.ComparisonSummary;
import pl.tariffworkbench.analysis.compare.Impact;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.screen.ViewContext;

/** What to tell the board: the sentences, beside a bar for each changed rate. */
final class SummaryPage extends HBox {

    private final ViewContext context;

    SummaryPage(CompareViewModel model, ViewContext context) {
        this.context = context;
        SentenceList changes = new SentenceList("compare-changes", "compare.heading.changes", context);
        SentenceList effects = new SentenceList("compare-effects", "compare.heading.impact", context);
        BarList chart = new BarList("compare-bars", context.text("compare.heading.changes"), context);
        context.watch(model.comparison(), comparison -> {
            changes.show(ComparisonSummary.of(comparison));
            chart.show(
                    context.text(comparison.barsTitle()),
                    comparison.bars().stream().map(this::bar).toList());
        });
        context.watch(
                model.impact().result(),
                result -> effects.show(result.map(Impact::summary).orElse(List.of())));
        getChildren()
                .add(Nodes.growing(Nodes.evenly(
                        Nodes.scrollingText(Nodes.styled(new VBox(changes, effects), "form")), chart.inScrollPane())));
    }

    private BarList.Bar bar(Comparison.Bar bar) {
        Message percent = ChangeWording.percent(bar.percent());
        Message figure = bar.figure().restsOnAssumption() ? Message.of("compare.butAssumed", percent) : percent;
        String detail = ChangeWording.nominal(bar.figure())
                .map(nominal -> context.text("compare.chart.restated", nominal))
                .orElse("");
        return new BarList.Bar(
                context.text(bar.label()), detail, BigDecimal.ZERO, bar.percent(), context.text(figure), false);
    }
}

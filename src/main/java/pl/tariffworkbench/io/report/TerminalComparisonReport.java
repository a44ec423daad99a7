package pl.tariffworkbench.io.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.compare.BeforeAfter;
import pl.tariffworkbench.analysis.compare.ComparisonSummary;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.analysis.compare.FigureChange;
import pl.tariffworkbench.analysis.compare.InflationIndex;
import pl.tariffworkbench.analysis.compare.ItemImpact;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.analysis.compare.PortfolioImpact;
import pl.tariffworkbench.analysis.compare.RateAndBillTrends;
import pl.tariffworkbench.analysis.compare.TariffTableDiff;
import pl.tariffworkbench.analysis.compare.TrendAcrossVersions;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.text.Texts;

/** Prints a comparison of versions as plain text: the summary, the figures that differ, the impact and its causes. */
public final class TerminalComparisonReport {

    private static final String AMOUNTS = "  %-58s %18s %18s %18s %8s";

    private static final String TREND_NAME = "  %-62s";
    private static final String TREND_CELL = " %32s";

    private final TerminalTextPrinter lines;
    private final Texts texts;

    public TerminalComparisonReport(PrintWriter out, Texts texts) {
        this.lines = new TerminalTextPrinter(out, texts);
        this.texts = texts;
    }

    public void print(PortfolioComparisonResult result, InflationIndex prices) {
        VersionComparison comparison = result.comparison();
        PortfolioImpact impact = result.impact();
        lines.line(texts.of(result.title()));
        ComparisonWording.drafts(result.versions()).forEach(draft -> lines.line(texts.of(draft)));
        lines.sentences("compare.heading.changes", ComparisonSummary.of(comparison));
        comparison.tables().stream().filter(TariffTableDiff::differs).forEach(this::table);
        lines.sentences("compare.heading.formulas", impact.formulas(comparison));
        lines.sentences("compare.heading.impact", result.impactSummary());
        items(impact);
        steps(impact);
        if (result.showsHistory(prices)) {
            history(result.history(), prices);
        }
        lines.sentences("compare.heading.assumptions", result.assumptions(prices));
    }

    private void history(RateAndBillTrends history, InflationIndex prices) {
        lines.sentences("history.title", history.summary(prices));
        trends("history.rates", history.rates(), history, prices);
        List<TrendAcrossVersions> bills =
                history.bills().stream().map(RateAndBillTrends.Bill::amounts).toList();
        trends("history.bills", Lists.plus(bills, history.total()), history, prices);
    }

    private void trends(
            String titleKey, List<TrendAcrossVersions> trends, RateAndBillTrends history, InflationIndex prices) {
        lines.heading(texts.get(prices.isGiven() ? "memo.withRealIndex" : "memo.withIndex", Message.of(titleKey)));
        trendLine("", history.versions().stream().map(version -> ExportVersionLabels.of(version, texts)));
        TrendValueFormatter words = new TrendValueFormatter(prices, texts);
        for (TrendAcrossVersions trend : trends) {
            trendLine(
                    words.name(trend),
                    IntStream.range(0, history.versions().size()).mapToObj(version -> words.cell(trend, version)));
        }
    }

    private void trendLine(String name, Stream<String> cells) {
        lines.line(TREND_NAME.formatted(name) + cells.map(TREND_CELL::formatted).collect(Collectors.joining()));
    }

    private void table(TariffTableDiff table) {
        lines.heading(texts.cited(table.title(), table.clause()));
        for (FigureChange figure : table.figures()) {
            if (figure.differs()) {
                lines.line("  %-58s %s"
                        .formatted(texts.of(table.placeOf(figure)), texts.of(ComparisonWording.change(figure))));
            }
        }
    }

    private void items(PortfolioImpact impact) {
        lines.line("");
        lines.line(AMOUNTS.formatted(
                "",
                texts.get("compare.column.old"),
                texts.get("compare.column.new"),
                texts.get("compare.column.change"),
                ""));
        for (ItemImpact item : impact.items()) {
            Message change = item.change()
                    .map(ComparisonWording::amount)
                    .orElse(item.result().label());
            Optional<Message> percent =
                    item.beforeAfter().flatMap(BeforeAfter::roundedPercent).map(ComparisonWording::percent);
            lines.line(AMOUNTS.formatted(
                    texts.of(item.name()),
                    money(item.before()),
                    money(item.after()),
                    texts.of(change),
                    texts.orEmpty(percent)));
            item.remarks().forEach(remark -> lines.line("      " + texts.of(remark)));
        }
    }

    private void steps(PortfolioImpact impact) {
        if (impact.steps().isEmpty()) {
            return;
        }
        lines.heading(texts.of(impact.causesTitle()));
        impact.steps().forEach(step -> step(texts.of(step.name()), step.amount()));
        step(texts.get("compare.step.total"), impact.change());
        lines.line("  " + texts.get("compare.step.method"));
    }

    private void step(String name, Money amount) {
        lines.line("  %-96s %18s".formatted(name, texts.of(ComparisonWording.amount(amount))));
    }

    private String money(@Nullable Money amount) {
        return amount == null ? "" : texts.money(amount);
    }
}

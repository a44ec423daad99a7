package pl.tariffworkbench.io.report;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.compare.BeforeAfter;
import pl.tariffworkbench.analysis.compare.ChangeWording;
import pl.tariffworkbench.analysis.compare.Comparison;
import pl.tariffworkbench.analysis.compare.ComparisonResult;
import pl.tariffworkbench.analysis.compare.ComparisonSummary;
import pl.tariffworkbench.analysis.compare.FigureChange;
import pl.tariffworkbench.analysis.compare.ItemImpact;
import pl.tariffworkbench.analysis.compare.PortfolioImpact;
import pl.tariffworkbench.analysis.compare.PriceIndex;
import pl.tariffworkbench.analysis.compare.TableChange;
import pl.tariffworkbench.analysis.compare.Trend;
import pl.tariffworkbench.analysis.compare.VersionHistory;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;

/** A comparison for a person at a terminal: the summary, the figures that differ, the impact and its causes. */
public final class ComparisonText {

    private static final String AMOUNTS = "  %-58s %18s %18s %18s %8s";

    private static final String TREND_NAME = "  %-62s";
    private static final String TREND_CELL = " %32s";

    private final ComparisonLines lines;
    private final Texts texts;

    public ComparisonText(PrintWriter out, Texts texts) {
        this.lines = new ComparisonLines(out, texts);
        this.texts = texts;
    }

    public void print(ComparisonResult result, PriceIndex prices) {
        Comparison comparison = result.comparison();
        PortfolioImpact impact = result.impact();
        lines.line(texts.of(result.title()));
        ChangeWording.drafts(result.versions()).forEach(draft -> lines.line(texts.of(draft)));
        lines.sentences("compare.heading.changes", ComparisonSummary.of(comparison));
        comparison.tables().stream().filter(TableChange::differs).forEach(this::table);
        lines.sentences("compare.heading.formulas", impact.formulas(comparison));
        lines.sentences("compare.heading.impact", result.impactSummary());
        items(impact);
        steps(impact);
        if (result.showsHistory(prices)) {
            history(result.history(), prices);
        }
        lines.sentences("compare.heading.assumptions", result.assumptions(prices));
    }

    private void history(VersionHistory history, PriceIndex prices) {
        lines.sentences("history.title", history.summary(prices));
        trends("history.rates", history.rates(), history, prices);
        trends(
                "history.bills",
                Stream.concat(history.bills().stream().map(VersionHistory.Bill::amounts), Stream.of(history.total()))
                        .toList(),
                history,
                prices);
    }

    private void trends(String titleKey, List<Trend> trends, VersionHistory history, PriceIndex prices) {
        lines.heading(texts.get(prices.isGiven() ? "memo.withRealIndex" : "memo.withIndex", Message.of(titleKey)));
        trendLine("", history.versions().stream().map(version -> VersionLabels.of(version, texts)));
        TrendText words = new TrendText(prices, texts);
        for (Trend trend : trends) {
            trendLine(
                    words.name(trend),
                    IntStream.range(0, history.versions().size()).mapToObj(version -> words.cell(trend, version)));
        }
    }

    private void trendLine(String name, Stream<String> cells) {
        lines.line(TREND_NAME.formatted(name) + cells.map(TREND_CELL::formatted).collect(Collectors.joining()));
    }

    private void table(TableChange table) {
        lines.heading(texts.cited(table.title(), table.clause()));
        for (FigureChange figure : table.figures()) {
            if (figure.differs()) {
                lines.line("  %-58s %s"
                        .formatted(texts.of(table.placeOf(figure)), texts.of(ChangeWording.change(figure))));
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
            lines.line(AMOUNTS.formatted(
                    texts.of(item.name()),
                    money(item.before()),
                    money(item.after()),
                    texts.of(item.change()
                            .map(ChangeWording::amount)
                            .orElse(item.result().label())),
                    item.beforeAfter()
                            .flatMap(BeforeAfter::roundedPercent)
                            .map(ChangeWording::percent)
                            .map(texts::of)
                            .orElse("")));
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

    private void step(String name, BigDecimal amount) {
        lines.line("  %-96s %18s".formatted(name, texts.of(ChangeWording.amount(amount))));
    }

    private String money(@Nullable BigDecimal amount) {
        return amount == null ? "" : texts.money(amount);
    }
}

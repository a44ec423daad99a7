package pl.tariffworkbench.io.memo;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.compare.BeforeAfter;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.analysis.compare.FigureChange;
import pl.tariffworkbench.analysis.compare.FigureChangeStatus;
import pl.tariffworkbench.analysis.compare.InflationIndex;
import pl.tariffworkbench.analysis.compare.ItemImpact;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.analysis.compare.PortfolioImpact;
import pl.tariffworkbench.analysis.compare.TrendAcrossVersions;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.report.ExportVersionLabels;
import pl.tariffworkbench.io.report.TrendValueFormatter;
import pl.tariffworkbench.text.Texts;

/** Builds the tables of a memo. To keep it readable, each is cut to its most important rows. */
record MemoTables(PortfolioComparisonResult result, Texts texts) {
    static final int MOST_RATES = 60;
    static final int MOST_ITEMS = 20;
    static final int MOST_CAUSES = 12;
    private static final int MOST_VERSIONS_ACROSS = 5;
    private static final int SHORT_CLAUSE = 7;

    /** The totals under the first version and the last. */
    WordTableWriter totals() {
        PortfolioImpact impact = result.impact();
        List<List<String>> rows = List.of(
                List.of(name(result.comparison().before()), texts.money(impact.before())),
                List.of(name(result.comparison().after()), texts.money(impact.after())));
        return new WordTableWriter(
                caption("memo.totals"),
                List.of(text("history.column.version", 60), figures("study.net", 40)),
                rows,
                List.of(texts.of(impact.changeCaption()), texts.of(impact.changeInWords())));
    }

    /** The rates that differ. If there are too many to show, those that the portfolio pays come first. */
    List<FigureChange> changedRates() {
        List<FigureChange> changed = result.comparison().rates().stream()
                .filter(FigureChange::differs)
                .toList();
        Set<TariffCellAddress> paid = result.impact().steps().stream()
                .flatMap(step -> Stream.ofNullable(step.figure()))
                .map(FigureChange::address)
                .collect(Collectors.toSet());
        return changed.size() <= MOST_RATES
                ? changed
                : changed.stream()
                        .sorted(Comparator.comparing(rate -> !paid.contains(rate.address())))
                        .toList();
    }

    WordTableWriter rates() {
        VersionComparison comparison = result.comparison();
        List<List<String>> rows =
                changedRates().stream().limit(MOST_RATES).map(this::rateRow).toList();
        // A clause may be "5.2", or a paragraph of the regulation with its place in the journal of laws.
        boolean longClauses = rows.stream().anyMatch(row -> Lists.last(row).length() > SHORT_CLAUSE);
        return new WordTableWriter(
                texts.get("memo.rates", name(comparison.before()), name(comparison.after())),
                List.of(
                        text("memo.column.rate", 43),
                        text("excel.column.unit", 19),
                        figures("goal.column.oldRate", 12),
                        figures("goal.column.newRate", 12),
                        figures("compare.column.change", 16),
                        text("excel.column.clause", longClauses ? 29 : 10)),
                rows,
                List.of());
    }

    private List<String> rateRow(FigureChange rate) {
        boolean twoUnits = rate.status() == FigureChangeStatus.OTHER_UNIT;
        TariffCell cited = requireNonNull(rate.after() == null ? rate.before() : rate.after());
        return List.of(
                texts.of(result.comparison().nameOfRate(rate)),
                twoUnits ? "" : texts.unit(rate.unit()),
                texts.of(ComparisonWording.value(rate.before(), twoUnits)),
                texts.of(ComparisonWording.value(rate.after(), twoUnits)),
                texts.of(ComparisonWording.headline(rate)),
                texts.clause(cited.clause()));
    }

    /** The items, from the largest change down. */
    WordTableWriter items() {
        PortfolioImpact impact = result.impact();
        List<ItemImpact> largest = impact.items().stream()
                .filter(item -> item.change().isPresent())
                .sorted(Comparator.comparing(item -> item.change().orElseThrow().abs(), Comparator.reverseOrder()))
                .limit(MOST_ITEMS)
                .toList();
        List<List<String>> rows = new ArrayList<>();
        largest.forEach(
                item -> rows.add(amounts(item.name(), requireNonNull(item.before()), requireNonNull(item.after()))));
        if (impact.priced() > largest.size()) {
            Money restBefore = impact.before().minus(Money.sum(largest, item -> requireNonNull(item.before())));
            Money restAfter = impact.after().minus(Money.sum(largest, item -> requireNonNull(item.after())));
            rows.add(amounts(Message.of("memo.otherItems", impact.priced() - largest.size()), restBefore, restAfter));
        }
        return new WordTableWriter(
                caption("memo.items"),
                List.of(
                        text("compare.column.item", 33),
                        figures(result.comparison().before(), 19),
                        figures(result.comparison().after(), 19),
                        figures("compare.column.change", 19),
                        new WordTableWriter.Column("%", 10, true)),
                rows,
                amounts(Message.of("study.net"), impact.before(), impact.after()));
    }

    WordTableWriter causes() {
        PortfolioImpact impact = result.impact();
        List<List<String>> rows = impact.waterfall(MOST_CAUSES).stream()
                .map(PortfolioImpact.Bar::step)
                .map(step -> List.of(
                        texts.of(step.name()),
                        texts.orEmpty(step.change()),
                        texts.of(ComparisonWording.amount(step.amount()))))
                .toList();
        return new WordTableWriter(
                texts.of(impact.causesTitle()),
                List.of(
                        text("memo.column.cause", 41),
                        text("compare.column.itsChange", 40),
                        figures("compare.column.effect", 19)),
                rows,
                List.of(texts.get("compare.step.total"), "", texts.of(ComparisonWording.amount(impact.change()))));
    }

    /**
     * One table for as many versions as fit across. A cell has the value and, in brackets, its index and any real
     * index.
     */
    List<WordTableWriter> trends(
            String caption,
            String firstColumnKey,
            List<TrendAcrossVersions> trends,
            Optional<TrendAcrossVersions> total,
            InflationIndex prices) {
        List<WordTableWriter> tables = new ArrayList<>();
        List<Integer> all = IntStream.range(0, result.versions().size()).boxed().toList();
        for (List<Integer> versions : Lists.runs(all, (run, next) -> run.size() < MOST_VERSIONS_ACROSS)) {
            List<WordTableWriter.Column> columns = new ArrayList<>(List.of(text(firstColumnKey, 36)));
            versions.forEach(version -> columns.add(figures(result.versions().get(version), 25)));
            tables.add(new WordTableWriter(
                    texts.get(prices.isGiven() ? "memo.withRealIndex" : "memo.withIndex", caption),
                    columns,
                    trends.stream().map(trend -> row(trend, versions, prices)).toList(),
                    total.map(trend -> row(trend, versions, prices)).orElse(List.of())));
        }
        return tables;
    }

    /** A table may be copied on its own, so its caption says if the customers are examples. */
    String caption(String key) {
        return result.impact().examples() ? texts.get("memo.ofExamples", Message.of(key)) : texts.get(key);
    }

    private List<String> row(TrendAcrossVersions trend, List<Integer> versions, InflationIndex prices) {
        TrendValueFormatter words = new TrendValueFormatter(prices, texts);
        List<String> cells = new ArrayList<>(List.of(words.name(trend)));
        versions.forEach(version -> cells.add(words.inTwoLines(trend, version)));
        return cells;
    }

    private List<String> amounts(Phrase name, Money before, Money after) {
        Optional<BigDecimal> percent = BeforeAfter.of(before, after).roundedPercent();
        return List.of(
                texts.of(name),
                texts.money(before),
                texts.money(after),
                texts.of(ComparisonWording.amount(after.minus(before))),
                texts.orEmpty(percent.map(ComparisonWording::percent)));
    }

    private String name(TariffVersion version) {
        return ExportVersionLabels.of(version, texts);
    }

    private WordTableWriter.Column text(String key, int weight) {
        return new WordTableWriter.Column(texts.get(key), weight, false);
    }

    private WordTableWriter.Column figures(String key, int weight) {
        return new WordTableWriter.Column(texts.get(key), weight, true);
    }

    private WordTableWriter.Column figures(TariffVersion version, int weight) {
        return new WordTableWriter.Column(name(version), weight, true);
    }
}

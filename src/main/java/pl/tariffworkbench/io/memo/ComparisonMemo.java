package pl.tariffworkbench.io.memo;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.compare.ComparisonSummary;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.analysis.compare.InflationIndex;
import pl.tariffworkbench.analysis.compare.ItemImpact;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.analysis.compare.PortfolioImpact;
import pl.tariffworkbench.analysis.compare.RateAndBillTrends;
import pl.tariffworkbench.analysis.compare.TrendAcrossVersions;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.compare.ComparisonChartData;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.report.ExportVersionLabels;
import pl.tariffworkbench.text.Texts;

/**
 * A comparison as a memo: the conclusion first, then the tables and charts, the causes, the assumptions and the sources.
 * The long tables of rates are in an annex.
 */
public final class ComparisonMemo {
    private static final int MOST_BARS = 10;
    private static final int MOST_LEFT_OUT = 10;
    private static final int MOST_ASSUMPTIONS = 15;

    private final WordWriter document;
    private final PortfolioComparisonResult result;
    private final VersionComparison comparison;
    private final PortfolioImpact impact;
    private final InflationIndex prices;
    private final Texts texts;
    private final MemoTables tables;

    private ComparisonMemo(WordWriter document, PortfolioComparisonResult result, InflationIndex prices, Texts texts) {
        this.document = document;
        this.result = result;
        this.comparison = result.comparison();
        this.impact = result.impact();
        this.prices = prices;
        this.texts = texts;
        this.tables = new MemoTables(result, texts);
    }

    public static void write(
            PortfolioComparisonResult result, InflationIndex prices, LocalDate today, Texts texts, Path file)
            throws FileProblem {
        WordWriter.write(file, texts.get("memo.title"), texts, document -> {
            ComparisonMemo memo = new ComparisonMemo(document, result, prices, texts);
            memo.opening(today);
            memo.conclusion();
            memo.changes();
            memo.customers();
            memo.causes();
            memo.history();
            memo.assumptions();
            memo.sources();
            memo.annex();
        });
    }

    private void opening(LocalDate today) {
        document.paragraph(WordStyles.TITLE, texts.get("memo.title"));
        document.paragraph(WordStyles.SUBTITLE, texts.of(result.title()));
        document.paragraph(WordStyles.SUBTITLE, texts.get("memo.subtitle", today, impact.title()));
        result.caveats().forEach(caveat -> document.paragraph(WordStyles.WARNING, texts.of(caveat)));
        if (result.versions().stream().anyMatch(TariffVersion::isDraft)) {
            document.pageMark(texts.get("excel.draft"));
        }
    }

    private void conclusion() {
        heading("memo.conclusion");
        List<Message> findings = new ArrayList<>(result.impactSummary());
        if (impact.priced() > 0) {
            findings.remove(0);
            findings.removeAll(result.caveats());
            document.boldParagraph(verdict());
        }
        findings.add(ComparisonSummary.of(comparison).stream().findFirst().orElse(Message.of("compare.summary.same")));
        findings.addAll(result.historySummary(prices));
        document.bullets(findings);
        if (impact.priced() > 0) {
            document.table(tables.totals());
        }
    }

    private Message verdict() {
        Message who =
                impact.examples() ? Message.of("memo.who.examples") : Message.of("memo.who.portfolio", impact.title());
        Phrase before = ComparisonWording.name(comparison.before());
        Phrase after = ComparisonWording.name(comparison.after());
        if (impact.change().signum() == 0) {
            return Message.of("memo.verdict.same", who, before, after, impact.after());
        }
        Phrase change = impact.changeInWords();
        return Message.of("memo.verdict.changed", who, before, after, impact.before(), impact.after(), change);
    }

    private void changes() {
        heading("compare.heading.changes");
        if (result.versions().size() > 2) {
            String first = comparison.before().name();
            String last = comparison.after().name();
            document.paragraph(Message.of("memo.firstAndLast", first, last));
        }
        document.bullets(ComparisonSummary.of(comparison));
        if (!comparison.formulas().isEmpty()) {
            subheading("compare.heading.formulas");
            document.bullets(result.formulaSummary());
        }
        List<VersionComparison.Bar> bars = comparison.bars();
        List<VersionComparison.Bar> largest = bars.stream()
                .sorted(Comparator.comparing(bar -> bar.percent().abs(), Comparator.reverseOrder()))
                .limit(MOST_BARS)
                .toList();
        Phrase title = bars.size() > MOST_BARS
                ? Message.of("memo.largest", comparison.barsTitle(), MOST_BARS)
                : comparison.barsTitle();
        List<VersionComparison.Bar> shown =
                bars.stream().filter(largest::contains).toList();
        document.barChart(ComparisonChartData.percentages(title, shown, texts));
    }

    private void customers() {
        List<Message> leftOut = impact.itemsWith(ItemImpact.Result.NOT_PRICED).stream()
                .map(item -> Message.of("study.labelled", item.name(), texts.join(" ", item.remarks())))
                .toList();
        if (impact.priced() == 0 && leftOut.isEmpty()) {
            return;
        }
        heading("compare.heading.impact");
        if (impact.priced() > 0) {
            document.table(tables.items());
        }
        if (!leftOut.isEmpty()) {
            subheading("memo.leftOut");
            firstBullets(leftOut, MOST_LEFT_OUT);
        }
    }

    private void causes() {
        if (impact.steps().isEmpty()) {
            return;
        }
        heading("compare.heading.causes");
        document.barChart(ComparisonChartData.waterfall(impact, MemoTables.MOST_CAUSES, texts));
        document.table(tables.causes());
    }

    private void history() {
        if (!result.showsHistory(prices)) {
            return;
        }
        RateAndBillTrends history = result.history();
        heading("memo.history");
        document.introduction(Message.of("history.method"));
        Optional<TrendAcrossVersions> total =
                Optional.of(history.total()).filter(trend -> trend.base().isPresent());
        total.ifPresent(this::totalChart);
        if (!history.bills().isEmpty()) {
            List<TrendAcrossVersions> bills = history.bills().stream()
                    .map(RateAndBillTrends.Bill::amounts)
                    .sorted(Comparator.comparing(ComparisonMemo::largestValue).reversed())
                    .limit(MemoTables.MOST_ITEMS)
                    .toList();
            tables.trends(tables.caption("memo.bills"), "compare.column.item", bills, total, prices)
                    .forEach(document::table);
            noteOmitted(history.bills().size(), MemoTables.MOST_ITEMS);
        }
    }

    private void annex() {
        List<TrendAcrossVersions> trends =
                result.showsHistory(prices) ? result.history().rates() : List.of();
        if (tables.changedRates().isEmpty() && trends.isEmpty()) {
            return;
        }
        heading("memo.annex");
        if (!tables.changedRates().isEmpty()) {
            document.table(tables.rates());
            noteOmitted(tables.changedRates().size(), MemoTables.MOST_RATES);
        }
        if (!trends.isEmpty()) {
            List<TrendAcrossVersions> rates =
                    trends.stream().limit(MemoTables.MOST_RATES).toList();
            tables.trends(texts.get("history.rates"), "memo.column.rate", rates, Optional.empty(), prices)
                    .forEach(document::table);
            noteOmitted(trends.size(), MemoTables.MOST_RATES);
        }
    }

    private void totalChart(TrendAcrossVersions total) {
        List<TrendAcrossVersions.Measure> measures = prices.isGiven()
                ? List.of(TrendAcrossVersions.Measure.VALUE, TrendAcrossVersions.Measure.REAL_VALUE)
                : List.of(TrendAcrossVersions.Measure.VALUE);
        List<WordWriter.ChartRow> rows = new ArrayList<>();
        for (TariffVersion version : result.versions()) {
            int index = rows.size();
            List<BigDecimal> amounts = measures.stream()
                    .map(measure -> total.shown(measure, index, prices).orElseThrow())
                    .toList();
            rows.add(new WordWriter.ChartRow(ExportVersionLabels.of(version, texts), amounts));
        }
        List<String> series =
                measures.stream().map(measure -> texts.of(measure.label())).toList();
        document.columnChart(texts.of(total.name()), texts.unit(Unit.PLN), series, rows);
    }

    private void assumptions() {
        heading("memo.assumptions");
        firstBullets(result.assumptions(prices), MOST_ASSUMPTIONS);
        if (!result.assumptions(prices).isEmpty()) {
            subheading("compare.heading.method");
        }
        document.paragraph(Message.of("compare.impact.method"));
        document.paragraph(Message.of("memo.sameQuantities"));
        if (!impact.steps().isEmpty()) {
            document.paragraph(Message.of("compare.step.method"));
        }
    }

    private void sources() {
        heading("compare.heading.sources");
        document.bullets(result.versions().stream()
                .map(ComparisonWording::citation)
                .distinct()
                .toList());
        int items = impact.items().size();
        Message customers = impact.examples()
                ? Message.of("memo.source.examples")
                : Message.of("memo.source.portfolio", impact.title(), items);
        document.bullets(List.of(customers, Message.of("memo.source.regulation")));
    }

    private void firstBullets(List<Message> sentences, int most) {
        document.bullets(sentences.stream().limit(most).toList());
        noteOmitted(sentences.size(), most);
    }

    private void noteOmitted(int count, int shown) {
        if (count > shown) {
            document.paragraph(WordStyles.NOTE, texts.get("memo.rest", shown, count));
        }
    }

    private void heading(String key) {
        document.paragraph(WordStyles.HEADING, texts.get(key));
    }

    private void subheading(String key) {
        document.paragraph(WordStyles.SUBHEADING, texts.get(key));
    }

    private static Rational largestValue(TrendAcrossVersions trend) {
        return trend.values().stream()
                .flatMap(Optional::stream)
                .map(Rational::abs)
                .reduce(Rational.ZERO, Rational::max);
    }
}

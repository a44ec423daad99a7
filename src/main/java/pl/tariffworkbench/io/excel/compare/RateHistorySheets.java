package pl.tariffworkbench.io.excel.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.compare.PriceIndex;
import pl.tariffworkbench.analysis.compare.RateAndBillTrends;
import pl.tariffworkbench.analysis.compare.TrendAcrossVersions;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.io.excel.sheet.CellNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.report.VersionLabels;
import pl.tariffworkbench.text.Texts;

/** Each rate and each bill under every version, with its index and its real index as formulas. */
final class RateHistorySheets {
    private static final String INDEX_FORMAT = "0.0";
    private static final int FIRST_VALUE_COLUMN = 2;

    private final WorkbookWriter book;
    private final Texts texts;
    private final RateAndBillTrends history;
    private final PriceIndex prices;
    private final ComparisonExcelFormulas amounts;
    private final int count;
    private final List<String> levels = new ArrayList<>();

    RateHistorySheets(
            WorkbookWriter book, RateAndBillTrends history, PriceIndex prices, ComparisonExcelFormulas amounts) {
        this.book = book;
        this.texts = book.texts();
        this.history = history;
        this.prices = prices;
        this.amounts = amounts;
        this.count = history.versions().size();
    }

    void write(List<Message> caveats, Progress progress) {
        if (prices.isGiven()) {
            priceIndex();
        }
        FilterableSheetTable rates = table("history.rates", texts.get("history.sheet.rates"));
        for (TrendAcrossVersions rate : history.rates()) {
            write(
                    rates.row(),
                    rate,
                    ExcelStyle.BODY,
                    (row, version) -> row.number(
                            value(rate, version).approximate(),
                            CellNumberFormats.fixed(rate.places()),
                            ExcelStyle.BODY));
        }
        bills(caveats, progress);
    }

    private void priceIndex() {
        SheetWriter sheet = book.sheet(
                texts.get("history.priceIndex"),
                List.of(
                        SheetColumn.text(texts.get("history.column.version"), 44),
                        SheetColumn.figures(texts.get("history.priceIndex"), 20)));
        sheet.paragraph(texts.get("history.priceIndex"), ExcelStyle.TITLE);
        sheet.paragraph(texts.get("history.priceIndex.help"), ExcelStyle.NOTE);
        sheet.header();
        for (int version = 0; version < count; version++) {
            levels.add(sheet.row()
                    .text(nameOf(version))
                    .number(prices.levels().get(version), ExcelStyle.EDITABLE)
                    .last()
                    .reference());
        }
    }

    /** The last column marks the bills that count in the total, which so survives sorting. */
    private void bills(List<Message> caveats, Progress progress) {
        String note = Stream.concat(caveats.stream(), Stream.of(Message.of("history.sheet.bills")))
                .map(texts::of)
                .collect(Collectors.joining("\n"));
        SheetColumn marks = SheetColumn.figures(texts.get("history.column.inTotal"), 12);
        FilterableSheetTable table = table("history.bills", note, marks);
        int markColumn = 0;
        for (RateAndBillTrends.Bill bill : history.bills()) {
            progress.reached(table.size(), history.bills().size());
            SheetRowWriter cells = table.row();
            write(
                    cells,
                    bill.amounts(),
                    ExcelStyle.BODY,
                    (row, version) -> amounts.of(bill.item(), version, Money.rounded(value(bill.amounts(), version)))
                            .writeTo(row, ExcelStyle.BODY));
            markColumn = cells.number(bill.isInTotal() ? BigDecimal.ONE : BigDecimal.ZERO, ExcelStyle.QUIET)
                    .last()
                    .column();
        }
        if (history.total().base().isPresent()) {
            total(table, markColumn);
        }
    }

    private void total(FilterableSheetTable table, int markColumn) {
        List<FilterableSheetTable.Block> blocks = table.blocks(0, table.size());
        write(
                table.totalsRow(),
                history.total(),
                ExcelStyle.TOTAL,
                (row, version) -> row.formula(
                        blocks.stream()
                                .map(block -> "SUMIF(%s,1,%s)"
                                        .formatted(block.range(markColumn), block.range(FIRST_VALUE_COLUMN + version)))
                                .collect(Collectors.joining("+", "ROUND(", ",2)")),
                        value(history.total(), version).round(Money.PLACES),
                        CellNumberFormats.MONEY,
                        ExcelStyle.TOTAL));
    }

    private void write(
            SheetRowWriter row,
            TrendAcrossVersions trend,
            ExcelStyle role,
            BiConsumer<SheetRowWriter, Integer> writeValue) {
        row.text(texts.of(trend.name()), role).text(texts.unit(trend.unit()), role);
        List<String> cells = new ArrayList<>();
        for (int version = 0; version < count; version++) {
            if (trend.values().get(version).isPresent()) {
                writeValue.accept(row, version);
            } else {
                row.text("", role);
            }
            cells.add(row.last().relative());
        }
        for (TrendAcrossVersions.Measure measure : indexes()) {
            for (int version = 0; version < count; version++) {
                Optional<Rational> index = trend.exact(measure, version, prices);
                if (index.isEmpty()) {
                    row.text("", role);
                    continue;
                }
                int base = trend.base().orElseThrow();
                String nominal = "100*%s/%s".formatted(cells.get(version), cells.get(base));
                String formula = measure.isReal()
                        ? "%s*%s/%s".formatted(nominal, levels.get(base), levels.get(version))
                        : nominal;
                row.formula(formula, index.get().approximate(), INDEX_FORMAT, role);
            }
        }
    }

    private FilterableSheetTable table(String titleKey, String note, SheetColumn... more) {
        List<SheetColumn> columns = new ArrayList<>(List.of(
                SheetColumn.text(texts.get("compare.column.item"), 48),
                SheetColumn.text(texts.get("excel.column.unit"), 17)));
        IntStream.range(0, count).forEach(version -> columns.add(SheetColumn.figures(nameOf(version), 18)));
        for (TrendAcrossVersions.Measure measure : indexes()) {
            IntStream.range(0, count)
                    .forEach(version -> columns.add(
                            SheetColumn.figures(texts.get("study.labelled", measure.label(), nameOf(version)), 16)));
        }
        columns.addAll(List.of(more));
        return new FilterableSheetTable(book, texts.get(titleKey), note, columns, FilterableSheetTable.EXCEL_ROWS);
    }

    private List<TrendAcrossVersions.Measure> indexes() {
        return prices.isGiven()
                ? List.of(TrendAcrossVersions.Measure.INDEX, TrendAcrossVersions.Measure.REAL_INDEX)
                : List.of(TrendAcrossVersions.Measure.INDEX);
    }

    private String nameOf(int version) {
        return VersionLabels.of(history.versions().get(version), texts);
    }

    private static Rational value(TrendAcrossVersions trend, int version) {
        return trend.values().get(version).orElseThrow();
    }
}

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
import pl.tariffworkbench.analysis.compare.Trend;
import pl.tariffworkbench.analysis.compare.VersionHistory;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.io.excel.sheet.CellNumberFormats;
import pl.tariffworkbench.io.excel.sheet.CellRole;
import pl.tariffworkbench.io.excel.sheet.LongTable;
import pl.tariffworkbench.io.excel.sheet.RowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.report.VersionLabels;
import pl.tariffworkbench.text.Texts;

/** Each rate and each bill under every version, with its index and its real index as formulas. */
final class HistorySheets {
    private static final String INDEX_FORMAT = "0.0";
    private static final int FIRST_VALUE_COLUMN = 2;

    private final WorkbookWriter book;
    private final Texts texts;
    private final VersionHistory history;
    private final PriceIndex prices;
    private final LiveAmounts amounts;
    private final int count;
    private final List<String> levels = new ArrayList<>();

    HistorySheets(WorkbookWriter book, VersionHistory history, PriceIndex prices, LiveAmounts amounts) {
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
        LongTable rates = table("history.rates", texts.get("history.sheet.rates"));
        for (Trend rate : history.rates()) {
            write(
                    rates.row(),
                    rate,
                    CellRole.BODY,
                    (row, version) -> row.number(
                            value(rate, version).approximate(), CellNumberFormats.fixed(rate.places()), CellRole.BODY));
        }
        bills(caveats, progress);
    }

    private void priceIndex() {
        SheetWriter sheet = book.sheet(
                texts.get("history.priceIndex"),
                List.of(
                        SheetColumn.text(texts.get("history.column.version"), 44),
                        SheetColumn.figures(texts.get("history.priceIndex"), 20)));
        sheet.paragraph(texts.get("history.priceIndex"), CellRole.TITLE);
        sheet.paragraph(texts.get("history.priceIndex.help"), CellRole.NOTE);
        sheet.header();
        for (int version = 0; version < count; version++) {
            levels.add(sheet.row()
                    .text(nameOf(version))
                    .number(prices.levels().get(version), CellRole.EDITABLE)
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
        LongTable table = table("history.bills", note, marks);
        int markColumn = 0;
        for (VersionHistory.Bill bill : history.bills()) {
            progress.reached(table.size(), history.bills().size());
            RowWriter cells = table.row();
            write(
                    cells,
                    bill.amounts(),
                    CellRole.BODY,
                    (row, version) -> amounts.of(
                                    bill.item(),
                                    version,
                                    value(bill.amounts(), version).round(Money.PLACES))
                            .writeTo(row, CellRole.BODY));
            markColumn = cells.number(bill.isInTotal() ? BigDecimal.ONE : BigDecimal.ZERO, CellRole.QUIET)
                    .last()
                    .column();
        }
        if (history.total().base().isPresent()) {
            total(table, markColumn);
        }
    }

    private void total(LongTable table, int markColumn) {
        List<LongTable.Block> blocks = table.blocks(0, table.size());
        write(
                table.totalsRow(),
                history.total(),
                CellRole.TOTAL,
                (row, version) -> row.formula(
                        blocks.stream()
                                .map(block -> "SUMIF(%s,1,%s)"
                                        .formatted(block.range(markColumn), block.range(FIRST_VALUE_COLUMN + version)))
                                .collect(Collectors.joining("+", "ROUND(", ",2)")),
                        value(history.total(), version).round(Money.PLACES),
                        CellNumberFormats.MONEY,
                        CellRole.TOTAL));
    }

    private void write(RowWriter row, Trend trend, CellRole role, BiConsumer<RowWriter, Integer> writeValue) {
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
        for (Trend.Measure measure : indexes()) {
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

    private LongTable table(String titleKey, String note, SheetColumn... more) {
        List<SheetColumn> columns = new ArrayList<>(List.of(
                SheetColumn.text(texts.get("compare.column.item"), 48),
                SheetColumn.text(texts.get("excel.column.unit"), 17)));
        IntStream.range(0, count).forEach(version -> columns.add(SheetColumn.figures(nameOf(version), 18)));
        for (Trend.Measure measure : indexes()) {
            IntStream.range(0, count)
                    .forEach(version -> columns.add(
                            SheetColumn.figures(texts.get("study.labelled", measure.label(), nameOf(version)), 16)));
        }
        columns.addAll(List.of(more));
        return new LongTable(book, texts.get(titleKey), note, columns, LongTable.EXCEL_ROWS);
    }

    private List<Trend.Measure> indexes() {
        return prices.isGiven() ? List.of(Trend.Measure.INDEX, Trend.Measure.REAL_INDEX) : List.of(Trend.Measure.INDEX);
    }

    private String nameOf(int version) {
        return VersionLabels.of(history.versions().get(version), texts);
    }

    private static Rational value(Trend trend, int version) {
        return trend.values().get(version).orElseThrow();
    }
}

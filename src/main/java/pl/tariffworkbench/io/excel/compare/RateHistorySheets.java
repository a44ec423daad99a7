package pl.tariffworkbench.io.excel.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import pl.tariffworkbench.analysis.compare.InflationIndex;
import pl.tariffworkbench.analysis.compare.RateAndBillTrends;
import pl.tariffworkbench.analysis.compare.TrendAcrossVersions;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.io.excel.sheet.CommonExcelFormulas;
import pl.tariffworkbench.io.excel.sheet.ExcelNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.report.ExportVersionLabels;
import pl.tariffworkbench.text.Texts;

/** Writes each rate and each bill under every version, with its index and its real index as formulas. */
final class RateHistorySheets {
    private static final String INDEX_FORMAT = "0.0";
    private static final int FIRST_VALUE_COLUMN = 2;

    private final WorkbookWriter workbook;
    private final Texts texts;
    private final RateAndBillTrends history;
    private final InflationIndex prices;
    private final ComparedBillExcelFormulas billFormulas;
    private final List<String> names;

    /** The cell of each version's price index. */
    private final List<String> levels = new ArrayList<>();

    RateHistorySheets(
            WorkbookWriter workbook,
            RateAndBillTrends history,
            InflationIndex prices,
            ComparedBillExcelFormulas billFormulas) {
        this.workbook = workbook;
        this.texts = workbook.texts();
        this.history = history;
        this.prices = prices;
        this.billFormulas = billFormulas;
        this.names = history.versions().stream()
                .map(version -> ExportVersionLabels.of(version, texts))
                .toList();
    }

    void write(List<Message> caveats, Progress progress) {
        if (prices.isGiven()) {
            priceIndex();
        }
        FilterableSheetTable rates = table("history.rates", texts.get("history.sheet.rates"));
        for (TrendAcrossVersions rate : history.rates()) {
            String format = ExcelNumberFormats.fixed(rate.places());
            write(
                    rates.row(),
                    rate,
                    (row, version) -> row.number(value(rate, version).approximate(), format));
        }
        bills(caveats, progress);
    }

    private void priceIndex() {
        SheetWriter sheet = workbook.titledSheet(
                texts.get("history.priceIndex"),
                List.of(
                        SheetColumn.text(texts.get("history.column.version"), 44),
                        SheetColumn.figures(texts.get("history.priceIndex"), 20)));

        sheet.note(texts.get("history.priceIndex.help"));
        sheet.header();
        for (int version = 0; version < names.size(); version++) {
            SheetRowWriter row = sheet.row().text(names.get(version));
            row.number(prices.levels().get(version), ExcelStyle.EDITABLE);
            levels.add(row.last().reference());
        }
    }

    /** The last column marks the bills that count in the total, so that the total stays right after sorting. */
    private void bills(List<Message> caveats, Progress progress) {
        String note = texts.join("\n", Lists.plus(caveats, Message.of("history.sheet.bills")));
        SheetColumn marks = SheetColumn.figures(texts.get("history.column.inTotal"), 12);
        FilterableSheetTable table = table("history.bills", note, marks);
        for (RateAndBillTrends.Bill bill : history.bills()) {
            progress.reached(table.size(), history.bills().size());
            TrendAcrossVersions nets = bill.amounts();
            SheetRowWriter cells = table.row();
            write(
                    cells,
                    nets,
                    (row, version) -> billFormulas.writeNet(row, bill.item(), version, amount(nets, version)));
            cells.number(bill.isInTotal() ? BigDecimal.ONE : BigDecimal.ZERO, ExcelStyle.QUIET);
        }
        TrendAcrossVersions total = history.total();
        if (total.base().isPresent()) {
            write(
                    table.totalsRow(),
                    total,
                    (row, version) -> row.amount(sumOfMarked(table, version), amount(total, version)));
        }
    }

    private static String sumOfMarked(FilterableSheetTable table, int version) {
        int marks = table.sheets().get(0).columnCount() - 1;
        return CommonExcelFormulas.sum(table.blocks().stream()
                .map(block -> "SUMIF(%s,1,%s)".formatted(block.range(marks), block.range(FIRST_VALUE_COLUMN + version)))
                .toList());
    }

    private void write(SheetRowWriter row, TrendAcrossVersions trend, BiConsumer<SheetRowWriter, Integer> writeValue) {
        row.text(trend.name()).text(texts.unit(trend.unit()));
        List<String> cells = new ArrayList<>();
        for (int version = 0; version < names.size(); version++) {
            if (trend.values().get(version).isPresent()) {
                writeValue.accept(row, version);
            } else {
                row.text("");
            }
            cells.add(row.last().relative());
        }
        for (TrendAcrossVersions.Measure measure : indexes()) {
            for (int version = 0; version < names.size(); version++) {
                Optional<Rational> index = trend.exact(measure, version, prices);
                if (index.isEmpty()) {
                    row.text("");
                    continue;
                }
                int base = trend.base().orElseThrow();
                String nominal = "100*%s/%s".formatted(cells.get(version), cells.get(base));
                String formula = measure.isReal()
                        ? "%s*%s/%s".formatted(nominal, levels.get(base), levels.get(version))
                        : nominal;
                row.formula(formula, index.get().approximate(), INDEX_FORMAT);
            }
        }
    }

    private FilterableSheetTable table(String titleKey, String note, SheetColumn... more) {
        List<SheetColumn> columns = new ArrayList<>(List.of(
                SheetColumn.text(texts.get("compare.column.item"), 48),
                SheetColumn.text(texts.get("excel.column.unit"), 17)));
        names.forEach(name -> columns.add(SheetColumn.figures(name, 18)));
        for (TrendAcrossVersions.Measure measure : indexes()) {
            names.forEach(
                    name -> columns.add(SheetColumn.figures(texts.get("study.labelled", measure.label(), name), 16)));
        }
        columns.addAll(List.of(more));
        return workbook.table(texts.get(titleKey), note, columns);
    }

    private List<TrendAcrossVersions.Measure> indexes() {
        return prices.isGiven()
                ? List.of(TrendAcrossVersions.Measure.INDEX, TrendAcrossVersions.Measure.REAL_INDEX)
                : List.of(TrendAcrossVersions.Measure.INDEX);
    }

    private static Money amount(TrendAcrossVersions trend, int version) {
        return Money.rounded(value(trend, version));
    }

    private static Rational value(TrendAcrossVersions trend, int version) {
        return trend.values().get(version).orElseThrow();
    }
}

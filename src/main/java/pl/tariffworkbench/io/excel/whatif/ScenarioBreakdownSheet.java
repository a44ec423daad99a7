package pl.tariffworkbench.io.excel.whatif;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.xddf.usermodel.chart.XDDFChart;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.sheet.ExcelChart;
import pl.tariffworkbench.io.excel.sheet.ExcelNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetRowRange;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;

/**
 * Writes one breakdown with a column for each variant. Totals and differences are formulas.
 *
 * @param total empty for rows that are not amounts to add up
 */
record ScenarioBreakdownSheet(
        WorkbookWriter workbook,
        List<Phrase> names,
        List<ScenarioComparison.Row> rows,
        Optional<ScenarioComparison.Row> total) {

    /** The live formula of a row's amount under a variant, if it has one. */
    @FunctionalInterface
    interface Formulas {
        Optional<String> of(int row, int variant);
    }

    /** Each label's row, counted from 1. */
    static Map<Phrase, Integer> rowNumbers(List<ScenarioComparison.Row> rows) {
        Map<Phrase, Integer> numbers = new HashMap<>();
        IntStream.range(0, rows.size()).forEach(row -> numbers.put(rows.get(row).label(), row + 1));
        return numbers;
    }

    void write(Phrase title, List<Message> notes, Formulas formulas, boolean charted) {
        Texts texts = workbook.texts();
        SheetWriter sheet = workbook.titledSheet(texts.of(title), ScenarioSheetColumns.sideBySide("", names, texts));
        sheet.paragraphs(notes, ExcelStyle.NOTE);
        if (!charted) {
            sheet.frozenHeader();
            writeRows(sheet, formulas);
            return;
        }
        XDDFChart chart = ExcelChart.place(sheet);
        sheet.repeatedHeader();
        SheetRowRange written = writeRows(sheet, formulas);
        List<Integer> amounts = IntStream.range(0, names.size())
                .mapToObj(ScenarioSheetColumns::columnOf)
                .toList();
        new ExcelChart(chart, texts.of(title), sheet.sheet(), written)
                .columns(amounts, texts.unit(rows.get(0).unit().orElseThrow()));
    }

    /** Returns the rows above the total. */
    private SheetRowRange writeRows(SheetWriter sheet, Formulas formulas) {
        int first = sheet.rows();
        IntStream.range(0, rows.size()).forEach(index -> {
            ScenarioComparison.Row row = rows.get(index);
            Unit unit = row.unit().filter(found -> total.isEmpty()).orElse(Unit.NONE);
            SheetRowWriter cells = sheet.row().text(workbook.texts().withUnit(row.label(), unit));
            ScenarioSheetColumns.writeEntries(cells, row, variant -> formulas.of(index, variant));
        });
        SheetRowRange written = sheet.rowsFrom(first);
        total.ifPresent(sums -> writeTotal(sheet.row(ExcelStyle.TOTAL), sums, written));
        return written;
    }

    private void writeTotal(SheetRowWriter cells, ScenarioComparison.Row sums, SheetRowRange summed) {
        cells.text(sums.label());
        for (int variant = 0; variant < names.size(); variant++) {
            String sum = "ROUND(SUM(" + summed.relativeRange(ScenarioSheetColumns.columnOf(variant)) + "),2)";
            Optional<BigDecimal> net = sums.entries().get(variant).number();
            net.ifPresentOrElse(
                    found -> cells.formula(sum, found, ExcelNumberFormats.MONEY),
                    () -> cells.text(Message.of("study.refusedShort")));
            ScenarioSheetColumns.writeDifference(
                    cells, sums, variant, cells.last().row());
        }
    }
}

package pl.tariffworkbench.io.excel.whatif;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import pl.tariffworkbench.analysis.whatif.BaselineDifference;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.sheet.CellNumberFormats;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.text.Texts;

/** What the sheets of a study share. */
final class ScenarioColumns {
    static final int LABEL_WIDTH = 52;
    static final int AMOUNT_WIDTH = 19;
    static final int PERCENT_WIDTH = 13;

    private static final String PERCENT = "+0.00%;\\-0.00%;0.00%";

    private ScenarioColumns() {}

    /** Each label's row, counted from 1. */
    static Map<Phrase, Integer> rowNumbers(List<ScenarioComparison.Row> rows) {
        Map<Phrase, Integer> numbers = new HashMap<>();
        IntStream.range(0, rows.size()).forEach(row -> numbers.put(rows.get(row).label(), row + 1));
        return numbers;
    }

    /** For a table under a chart: frozen, its header would hold the chart on the screen too. */
    static void headerOnEveryPage(SheetWriter sheet) {
        int row = sheet.rows();
        sheet.header();
        sheet.sheet().setRepeatingRows(new CellRangeAddress(row, row, -1, -1));
    }

    static String formatOf(BigDecimal number, Unit unit) {
        return unit == Unit.PLN ? CellNumberFormats.MONEY : CellNumberFormats.of(number);
    }

    static String withUnit(String title, Unit unit, Texts texts) {
        return unit == Unit.NONE ? title : title + " (" + texts.unit(unit) + ")";
    }

    /** Two cells with formulas: the difference, and its share of the baseline. */
    static void difference(
            SheetRowWriter row,
            SheetAddress baseline,
            SheetAddress other,
            BaselineDifference difference,
            Unit unit,
            ExcelStyle role) {
        // A cell of the same row is named relatively, so that sorting keeps the formula right.
        String base = baseline.row() == other.row() ? baseline.relative() : baseline.seenFrom(row.sheetName());
        int places = Math.max(0, difference.amount().scale());
        String format = formatOf(difference.amount(), unit);
        row.formula(
                "ROUND(" + other.relative() + "-" + base + "," + places + ")",
                difference.amount(),
                "+" + format + ";\\-" + format + ";" + format,
                role);

        String share = "IF(" + base + "=0,\"\",ROUND(" + row.last().relative() + "/ABS(" + base + "),4))";
        difference
                .percent()
                .ifPresentOrElse(
                        percent -> row.formula(share, percent.movePointLeft(2), PERCENT, role),
                        () -> row.text("", role));
    }
}

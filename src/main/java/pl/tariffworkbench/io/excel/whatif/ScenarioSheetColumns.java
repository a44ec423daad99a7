package pl.tariffworkbench.io.excel.whatif;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import pl.tariffworkbench.analysis.whatif.BaselineDifference;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.excel.sheet.ExcelNumberFormats;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.text.Texts;

/** The columns and cells that compare scenarios with the baseline: an amount, its difference and the percentage. */
final class ScenarioSheetColumns {
    static final int LABEL_WIDTH = 52;
    static final int AMOUNT_WIDTH = 19;

    private static final int PERCENT_WIDTH = 13;
    private static final int COLUMNS_OF_SCENARIO = 3;
    private static final String PERCENT = "+0.00%;\\-0.00%;0.00%";

    private ScenarioSheetColumns() {}

    /** For a table with a row for each variant. */
    static List<SheetColumn> forOneMeasure(String measure, Texts texts) {
        return List.of(
                SheetColumn.text(texts.get("study.sheet.scenario"), LABEL_WIDTH),
                SheetColumn.figures(measure, AMOUNT_WIDTH + PERCENT_WIDTH),
                SheetColumn.figures(texts.get("study.sheet.difference"), AMOUNT_WIDTH),
                SheetColumn.figures("%", PERCENT_WIDTH));
    }

    /** A label, the baseline, and each scenario with its difference. */
    static List<SheetColumn> sideBySide(String labelTitle, List<Phrase> names, Texts texts) {
        List<SheetColumn> columns = new ArrayList<>(List.of(SheetColumn.text(labelTitle, LABEL_WIDTH)));
        for (Phrase name : names) {
            columns.add(SheetColumn.figures(texts.of(name), AMOUNT_WIDTH));
            if (columns.size() > 2) {
                columns.add(SheetColumn.figures(texts.get("study.sheet.difference"), AMOUNT_WIDTH));
                columns.add(SheetColumn.figures("%", PERCENT_WIDTH));
            }
        }
        return columns;
    }

    /** Where a variant's amount stands among the columns {@link #sideBySide}. */
    static int columnOf(int variant) {
        return variant == 0 ? 1 : 2 + (variant - 1) * COLUMNS_OF_SCENARIO;
    }

    /** Every variant's cells, in the columns {@link #sideBySide}. The row has its label already. */
    static void writeEntries(
            SheetRowWriter cells, ScenarioComparison.Row row, IntFunction<Optional<String>> formulaOf) {
        for (int variant = 0; variant < row.entries().size(); variant++) {
            writeEntry(
                    cells, row, variant, formulaOf.apply(variant), cells.last().row());
        }
    }

    /** A variant's cell and, for a scenario, the two of its difference. */
    static void writeEntry(
            SheetRowWriter cells, ScenarioComparison.Row row, int variant, Optional<String> formula, int baselineRow) {
        ScenarioComparison.Entry entry = row.entries().get(variant);
        if (entry.number().isPresent()) {
            BigDecimal number = entry.number().get();
            cells.formulaOrNumber(formula, number, ExcelNumberFormats.of(number, entry.unit()));
        } else {
            cells.text(entry.shown().orElse(BilingualText.verbatim("–")));
        }
        writeDifference(cells, row, variant, baselineRow);
    }

    /** After a scenario's amount, two formulas: its difference, and that as a share of the baseline. */
    static void writeDifference(SheetRowWriter cells, ScenarioComparison.Row row, int variant, int baselineRow) {
        if (variant == 0) {
            return;
        }
        Optional<BaselineDifference> difference = row.difference(variant);
        if (difference.isEmpty()) {
            cells.blanks(COLUMNS_OF_SCENARIO - 1);
            return;
        }
        SheetAddress own = cells.last();
        SheetAddress baseline = new SheetAddress(own.sheet(), baselineRow, columnOf(0));
        // A cell of the same row is named relatively, so that sorting keeps the formula right.
        String base = baselineRow == own.row() ? baseline.relative() : baseline.seenFrom(own.sheet());
        BigDecimal amount = difference.get().amount();
        String formula = "ROUND(" + own.relative() + "-" + base + "," + Math.max(0, amount.scale()) + ")";
        String format = ExcelNumberFormats.of(amount, row.unit().orElseThrow());
        cells.formula(formula, amount, "+" + format + ";\\-" + format + ";" + format);

        String share = "IF(" + base + "=0,\"\",ROUND(" + cells.last().relative() + "/ABS(" + base + "),4))";
        Optional<BigDecimal> percent = difference.get().percent();
        percent.ifPresentOrElse(found -> cells.formula(share, found.movePointLeft(2), PERCENT), () -> cells.text(""));
    }
}

package pl.tariffworkbench.io.excel.compare;

import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.usermodel.ComparisonOperator;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.util.CellRangeAddress;
import pl.tariffworkbench.analysis.compare.BeforeAfter;
import pl.tariffworkbench.analysis.compare.HeatMapShade;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.io.excel.sheet.CommonExcelFormulas;
import pl.tariffworkbench.io.excel.sheet.ExcelColours;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetRowRange;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;

/** The cells that show a change between two versions: signed differences, percentages and their heat map. */
final class ExcelChangeCells {

    static final String SIGNED_MONEY = "+#,##0.00;-#,##0.00;0.00";

    /** From the faintest: orange for rises and blue for falls, which colour-blind people can tell apart. */
    private static final List<Integer> RISES = List.of(0xFCF1D9, 0xF7DDA6, 0xF0C566);

    private static final List<Integer> FALLS = List.of(0xE2F2FB, 0xBFE1F6, 0x92CEF1);

    private ExcelChangeCells() {}

    /** The change between two amounts, given the references to both. */
    static void difference(SheetRowWriter row, String before, String after, Money change) {
        row.formula(CommonExcelFormulas.difference(after, before), change.zloty(), SIGNED_MONEY);
    }

    /** Blank where the old number is zero. */
    static void percent(SheetRowWriter row, String before, String after, BeforeAfter numbers, ExcelStyle style) {
        Optional<Rational> percent = numbers.percent();
        if (percent.isEmpty()) {
            row.text("", style);
            return;
        }
        // With the places that the window shows, so that a small change never reads as none.
        String digits = "0." + "0".repeat(numbers.roundedPercent().orElseThrow().scale()) + "%";
        String format = "+" + digits + ";-" + digits + ";" + digits;
        String formula = "(%s-%s)/ABS(%s)".formatted(after, before, before);
        row.formula(formula, percent.get().approximate().movePointLeft(2), format, style);
    }

    /** Lets the reader filter and sort the rows under a header, and colours a column of percentages. */
    static void addFilterAndHeatMap(SheetWriter writer, SheetRowRange rows, int percentColumn) {
        if (rows.size() == 0) {
            return;
        }
        Sheet sheet = writer.sheet();
        sheet.setAutoFilter(new CellRangeAddress(rows.firstRow() - 1, rows.lastRow(), 0, writer.columnCount() - 1));
        SheetConditionalFormatting formatting = sheet.getSheetConditionalFormatting();
        CellRangeAddress[] range = {new CellRangeAddress(rows.firstRow(), rows.lastRow(), percentColumn, percentColumn)
        };
        for (int level = HeatMapShade.THRESHOLDS.size() - 1; level >= 0; level--) {
            String share = HeatMapShade.THRESHOLDS.get(level).movePointLeft(2).toPlainString();
            formatting.addConditionalFormatting(
                    range,
                    shade(formatting, ComparisonOperator.GT, share, RISES.get(level)),
                    shade(formatting, ComparisonOperator.LT, "-" + share, FALLS.get(level)));
        }
    }

    private static ConditionalFormattingRule shade(
            SheetConditionalFormatting formatting, byte comparison, String threshold, int rgb) {
        ConditionalFormattingRule rule = formatting.createConditionalFormattingRule(comparison, threshold);
        rule.createPatternFormatting().setFillBackgroundColor(ExcelColours.forCell(rgb));
        return rule;
    }
}

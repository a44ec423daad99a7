package pl.tariffworkbench.io.excel.compare;

import java.util.List;
import org.apache.poi.ss.usermodel.ComparisonOperator;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.util.CellRangeAddress;
import pl.tariffworkbench.analysis.compare.BeforeAfter;
import pl.tariffworkbench.analysis.compare.HeatMapShade;
import pl.tariffworkbench.io.excel.sheet.ExcelColours;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;

/** What the sheets of a comparison share: signed formats, the formula of a percentage, filters and the heat map. */
final class ExcelChangeCells {

    static final String SIGNED_MONEY = "+#,##0.00;-#,##0.00;0.00";
    static final String SIGNED_NUMBER = "+General;-General;0";

    /** From the faintest: orange for rises and blue for falls, which colour-blind people can tell apart. */
    private static final List<Integer> RISES = List.of(0xFCF1D9, 0xF7DDA6, 0xF0C566);

    private static final List<Integer> FALLS = List.of(0xE2F2FB, 0xBFE1F6, 0x92CEF1);

    private ExcelChangeCells() {}

    /** The cell written last, as a formula on its own sheet names it. */
    static String last(SheetRowWriter row) {
        return row.last().relative();
    }

    /** Blank where the old number is zero. */
    static void percent(SheetRowWriter row, String before, String after, BeforeAfter beforeAfter, ExcelStyle role) {
        beforeAfter
                .percent()
                .ifPresentOrElse(
                        percent -> row.formula(
                                "(%s-%s)/ABS(%s)".formatted(after, before, before),
                                percent.approximate().movePointLeft(2),
                                percentFormat(beforeAfter),
                                role),
                        () -> row.text("", role));
    }

    /** With the places that the window shows, so that a small change never reads as none. */
    private static String percentFormat(BeforeAfter beforeAfter) {
        String digits =
                "0." + "0".repeat(beforeAfter.roundedPercent().orElseThrow().scale()) + "%";
        return "+" + digits + ";-" + digits + ";" + digits;
    }

    /** Lets the reader filter and sort the rows from the header down, and colours a column of percentages. */
    static void finishTable(SheetWriter writer, int headerRow, int columns, int percentColumn) {
        int lastRow = writer.rows() - 1;
        if (lastRow <= headerRow) {
            return;
        }
        Sheet sheet = writer.sheet();
        sheet.setAutoFilter(new CellRangeAddress(headerRow, lastRow, 0, columns - 1));
        SheetConditionalFormatting formatting = sheet.getSheetConditionalFormatting();
        CellRangeAddress[] range = {new CellRangeAddress(headerRow + 1, lastRow, percentColumn, percentColumn)};
        for (int level = HeatMapShade.THRESHOLDS.size() - 1; level >= 0; level--) {
            String share = HeatMapShade.THRESHOLDS.get(level).movePointLeft(2).toPlainString();
            formatting.addConditionalFormatting(
                    range,
                    shade(formatting.createConditionalFormattingRule(ComparisonOperator.GT, share), RISES.get(level)),
                    shade(
                            formatting.createConditionalFormattingRule(ComparisonOperator.LT, "-" + share),
                            FALLS.get(level)));
        }
    }

    private static ConditionalFormattingRule shade(ConditionalFormattingRule rule, int rgb) {
        rule.createPatternFormatting().setFillBackgroundColor(ExcelColours.cellColour(rgb));
        return rule;
    }
}

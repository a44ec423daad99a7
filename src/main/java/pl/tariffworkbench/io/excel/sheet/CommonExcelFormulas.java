package pl.tariffworkbench.io.excel.sheet;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;

/** Formulas that several workbooks use. Every sum of money is rounded to the grosz, which drops its binary noise. */
public final class CommonExcelFormulas {

    private CommonExcelFormulas() {}

    public static String sum(List<String> amounts) {
        return amounts.isEmpty() ? "0" : "ROUND(" + String.join("+", amounts) + ",2)";
    }

    public static String difference(String amount, String subtracted) {
        return "ROUND(" + amount + "-" + subtracted + ",2)";
    }

    /** The sum of one column of a table, on however many sheets it stands. */
    public static String sumOfColumn(List<SheetRowRange> blocks, int column) {
        return blocks.stream().map(block -> block.range(column)).collect(Collectors.joining(",", "ROUND(SUM(", "),2)"));
    }

    public static String firstDayOf(YearMonth month) {
        return "DATE(" + month.getYear() + "," + month.getMonthValue() + ",1)";
    }
}

package pl.tariffworkbench.io.excel.cases;

import java.time.YearMonth;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.tariffworkbench.io.excel.sheet.CommonExcelFormulas;

/**
 * The formulas that add up the lines, on however many sheets they stand. They choose lines by their content, so sorting
 * changes no sum, and they pass over a cell that holds text.
 *
 * @param inGroszes binary noise grows with each addition and in the end reaches a grosz; whole groszes have none
 */
record LinesSheetSumFormulas(int sheets, boolean inGroszes) {

    String net() {
        return added(sheet -> "SUM(" + netOn(sheet) + ")");
    }

    String netIn(YearMonth month) {
        String first = CommonExcelFormulas.firstDayOf(month);
        String next = CommonExcelFormulas.firstDayOf(month.plusMonths(1));
        return added(sheet -> "SUMIFS(%1$s,%2$s,\">=\"&%3$s,%2$s,\"<\"&%4$s)"
                .formatted(netOn(sheet), LinesSheetColumn.FIRST_DAY.nameOn(sheet), first, next));
    }

    /** For the lines that have a label in place of their first day. */
    String netLabelled(String label) {
        return added(sheet -> sumIf(LinesSheetColumn.FIRST_DAY.nameOn(sheet), '"' + label + '"', netOn(sheet)));
    }

    String netAt(String vatRate) {
        return added(sheet -> sumIf(LinesSheetColumn.VAT_RATE.nameOn(sheet), vatRate, netOn(sheet)));
    }

    String vat() {
        return added(sheet -> "SUM(" + vatOn(sheet) + ")");
    }

    String vatAt(String vatRate) {
        return added(sheet -> sumIf(LinesSheetColumn.VAT_RATE.nameOn(sheet), vatRate, vatOn(sheet)));
    }

    /** How many of the net amounts are numbers. */
    String count() {
        return IntStream.range(0, sheets)
                .mapToObj(LinesSheetColumn.NET::nameOn)
                .collect(Collectors.joining(",", "COUNT(", ")"));
    }

    static String sumIf(String keys, String key, String amounts) {
        return "SUMIF(" + keys + "," + key + "," + amounts + ")";
    }

    /** Makes one amount in złoty of sums that are in groszes, or in złoty. */
    String inZloty(List<String> sums) {
        if (sums.isEmpty() || !inGroszes) {
            return CommonExcelFormulas.sum(sums);
        }
        String sum = String.join("+", sums);
        return sums.size() == 1 ? sum + "/100" : "(" + sum + ")/100";
    }

    LinesSheetColumn netColumn() {
        return inGroszes ? LinesSheetColumn.NET_IN_GROSZES : LinesSheetColumn.NET;
    }

    private String netOn(int sheet) {
        return netColumn().nameOn(sheet);
    }

    private String vatOn(int sheet) {
        return (inGroszes ? LinesSheetColumn.VAT_IN_GROSZES : LinesSheetColumn.VAT).nameOn(sheet);
    }

    private String added(IntFunction<String> onOneSheet) {
        return inZloty(IntStream.range(0, sheets).mapToObj(onOneSheet).toList());
    }
}

package pl.tariffworkbench.io.excel.cases;

import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import pl.tariffworkbench.io.excel.sheet.LongTable;

/** The formulas that add up some lines, on however many sheets they stand. */
record LineSums(List<LongTable.Block> blocks, int lines) {

    /** Binary noise grows with each addition and in the end reaches a grosz. Whole groszes add up with none. */
    private static final int MOST_ADDED_IN_ZLOTY = 1000;

    String net() {
        return total(LinesSheet.NET_COLUMN);
    }

    String vat() {
        return total(LinesSheet.VAT_COLUMN);
    }

    String netIn(YearMonth month) {
        String pattern = inGroszes()
                ? "SUMPRODUCT((%2$s>=%3$s)*(%2$s<%4$s)*%1$s*100)/100"
                : "SUMIFS(%1$s,%2$s,\">=\"&%3$s,%2$s,\"<\"&%4$s)";
        return added(block -> pattern.formatted(
                block.range(LinesSheet.NET_COLUMN),
                block.range(LinesSheet.FIRST_DAY_COLUMN),
                startOf(month),
                startOf(month.plusMonths(1))));
    }

    /** For the lines that have a label in place of their first day. */
    String netLabelled(String label) {
        String pattern = inGroszes() ? "SUMPRODUCT((%2$s=\"%3$s\")*%1$s*100)/100" : "SUMIF(%2$s,\"%3$s\",%1$s)";
        return added(block ->
                pattern.formatted(block.range(LinesSheet.NET_COLUMN), block.range(LinesSheet.FIRST_DAY_COLUMN), label));
    }

    String total(int column) {
        String pattern = inGroszes() ? "SUMPRODUCT(%s*100)/100" : "SUM(%s)";
        return added(block -> pattern.formatted(block.range(column)));
    }

    private boolean inGroszes() {
        return lines > MOST_ADDED_IN_ZLOTY;
    }

    private String added(Function<LongTable.Block, String> onOneSheet) {
        return blocks.isEmpty()
                ? "0"
                : blocks.stream().map(onOneSheet).collect(Collectors.joining("+", "ROUND(", ",2)"));
    }

    private static String startOf(YearMonth month) {
        return "DATE(" + month.getYear() + "," + month.getMonthValue() + ",1)";
    }
}

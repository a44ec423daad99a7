package pl.tariffworkbench.io.table;

import java.time.LocalDate;
import java.util.List;

/**
 * One sheet or one CSV file, without its empty rows.
 *
 * @param separator between the cells of a CSV file; empty for a sheet
 * @param dayZero the day that a spreadsheet's date number 0 stands for
 * @param hiddenRows how many of the rows a spreadsheet would not show
 */
public record RawTable(List<RawRow> rows, String separator, LocalDate dayZero, int hiddenRows) {

    static final LocalDate USUAL_DAY_ZERO = LocalDate.of(1899, 12, 30);

    public int width() {
        return rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    /** The first rows, among which a header is looked for. */
    public List<RawRow> topRows() {
        return rows.subList(0, Math.min(CsvOrXlsxTable.TOP_ROWS, rows.size()));
    }

    /** The rows above the one that has this number. */
    public List<RawRow> rowsAbove(int number) {
        return rows.stream().takeWhile(row -> row.number() < number).toList();
    }

    /** A spreadsheet's name of a column that is counted from 0: A, B … AA. */
    public static String letterOf(int column) {
        int letters = 'Z' - 'A' + 1;
        return (column < letters ? "" : letterOf(column / letters - 1)) + (char) ('A' + column % letters);
    }
}

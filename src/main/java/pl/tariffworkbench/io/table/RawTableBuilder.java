package pl.tariffworkbench.io.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import pl.tariffworkbench.io.file.FileProblem;

/** Gathers rows, and refuses a table as soon as it passes a limit. */
final class RawTableBuilder {

    /** Empty cells between filled ones take memory too, though far less. */
    private static final int MOST_SLOTS = 4 * ImportTableSizeLimits.CELLS;

    private final List<RawRow> rows = new ArrayList<>();
    private final List<RawCell> cells = new ArrayList<>();
    private int filled;
    private int slots;
    private int hidden;

    /** Sets a cell of the current row. */
    void put(int rowNumber, int column, RawCell cell) throws FileProblem {
        if (cell.isEmpty()) {
            return;
        }
        if (column >= ImportTableSizeLimits.COLUMNS) {
            throw ImportTableSizeLimits.tooManyColumns(rowNumber);
        }
        set(cells, column, cell);
    }

    void endRow(int number, int written, boolean isHidden) throws FileProblem {
        if (cells.isEmpty()) {
            return;
        }
        // Room is left for a header and a title above it.
        if (rows.size() >= ImportTableSizeLimits.ROWS + CsvOrXlsxTable.TOP_ROWS) {
            throw ImportTableSizeLimits.tooManyRows();
        }
        rows.add(new RawRow(number, List.copyOf(cells), written));
        hidden += isHidden ? 1 : 0;
        cells.clear();
    }

    /** Copies a cell that is merged over several rows into each of them. */
    void fillDown(int column, int firstRow, int lastRow) throws FileProblem {
        int top = Collections.binarySearch(
                rows, new RawRow(firstRow, List.of(), 0), Comparator.comparingInt(RawRow::number));
        if (top < 0 || rows.get(top).cell(column).isEmpty()) {
            return;
        }
        for (int index = top + 1; index < rows.size() && rows.get(index).number() <= lastRow; index++) {
            RawRow row = rows.get(index);
            List<RawCell> changed = new ArrayList<>(row.cells());
            set(changed, column, rows.get(top).cell(column));
            rows.set(index, new RawRow(row.number(), List.copyOf(changed), row.written()));
        }
    }

    int size() {
        return rows.size();
    }

    RawTable build(String separator, LocalDate dayZero) {
        return new RawTable(List.copyOf(rows), separator, dayZero, hidden);
    }

    private void set(List<RawCell> row, int column, RawCell cell) throws FileProblem {
        filled++;
        slots += Math.max(0, column + 1 - row.size());
        if (filled > ImportTableSizeLimits.CELLS || slots > MOST_SLOTS) {
            throw ImportTableSizeLimits.tooMuchData();
        }
        while (row.size() <= column) {
            row.add(RawCell.EMPTY);
        }
        row.set(column, cell);
    }
}

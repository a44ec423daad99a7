package pl.tariffworkbench.io.table;

import java.util.List;

/**
 * A row that is not empty.
 *
 * @param number as a spreadsheet counts it, from 1
 * @param cells up to the last one that is filled
 * @param written how many cells the file wrote, empty ones at the end included
 */
public record RawRow(int number, List<RawCell> cells, int written) {

    /** Its number for a message, in which it must have no thousands separator. */
    public String name() {
        return String.valueOf(number);
    }

    public RawCell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : RawCell.EMPTY;
    }

    /** The texts of the cells that are not empty. */
    public List<String> texts() {
        return filled().stream().map(RawCell::text).toList();
    }

    public List<RawCell> filled() {
        for (RawCell cell : cells) {
            if (cell.isEmpty()) {
                return cells.stream().filter(other -> !other.isEmpty()).toList();
            }
        }
        return cells;
    }
}

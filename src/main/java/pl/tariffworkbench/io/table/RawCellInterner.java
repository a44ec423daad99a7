package pl.tariffworkbench.io.table;

import java.util.HashMap;
import java.util.Map;
import pl.tariffworkbench.io.file.FileProblem;

/** Lets equal cells share one object, and keeps count of the memory that the different ones take. */
final class RawCellInterner {

    private static final int MOST_REMEMBERED = 50_000;
    private static final int BYTES_OF_EMPTY_CELL = 64;

    private final Map<RawCell, RawCell> known = new HashMap<>();
    private long bytes;

    RawCell intern(RawCell cell) throws FileProblem {
        RawCell same = cell.isEmpty() ? RawCell.EMPTY : known.get(cell);
        if (same != null) {
            return same;
        }
        if (cell.text().length() > ImportTableSizeLimits.CELL_CHARS) {
            throw ImportTableSizeLimits.cellTooLong();
        }
        bytes += BYTES_OF_EMPTY_CELL + (long) Character.BYTES * cell.text().length();
        if (bytes > ImportTableSizeLimits.VALUE_BYTES) {
            throw ImportTableSizeLimits.tooMuchData();
        }
        if (known.size() == MOST_REMEMBERED) {
            known.clear();
        }
        known.put(cell, cell);
        return cell;
    }
}

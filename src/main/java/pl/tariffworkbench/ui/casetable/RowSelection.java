package pl.tariffworkbench.ui.casetable;

import java.util.BitSet;
import java.util.List;

/** Which rows are selected, as in a spreadsheet. It takes no longer for 100 000 rows than for one. */
final class RowSelection {

    private final BitSet rows = new BitSet();

    /** The row from which a selection with Shift extends. */
    private int anchor;

    boolean contains(int row) {
        return row >= 0 && rows.get(row);
    }

    <T> List<T> among(List<T> all) {
        return rows.stream().mapToObj(all::get).toList();
    }

    void clear() {
        rows.clear();
        anchor = 0;
    }

    void selectOnly(int row) {
        rows.clear();
        toggle(row);
    }

    void toggle(int row) {
        rows.flip(row);
        anchor = row;
    }

    void extendTo(int row) {
        rows.clear();
        rows.set(Math.min(anchor, row), Math.max(anchor, row) + 1);
    }

    void selectAll(int count) {
        rows.set(0, count);
    }
}

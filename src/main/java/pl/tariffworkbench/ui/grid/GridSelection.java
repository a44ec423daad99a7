package pl.tariffworkbench.ui.grid;

/** The selected cells: a rectangle from the current cell, where typing goes, to a far corner. */
public record GridSelection(int row, int column, int farRow, int farColumn) {

    public static GridSelection cell(int row, int column) {
        return new GridSelection(row, column, row, column);
    }

    public int top() {
        return Math.min(row, farRow);
    }

    public int bottom() {
        return Math.max(row, farRow);
    }

    public int left() {
        return Math.min(column, farColumn);
    }

    public int right() {
        return Math.max(column, farColumn);
    }

    public int height() {
        return bottom() - top() + 1;
    }

    public int width() {
        return right() - left() + 1;
    }

    public boolean contains(int someRow, int someColumn) {
        return someRow >= top() && someRow <= bottom() && someColumn >= left() && someColumn <= right();
    }

    GridSelection reaching(int newFarRow, int newFarColumn) {
        return new GridSelection(row, column, newFarRow, newFarColumn);
    }

    GridSelection within(int rows, int columns) {
        return new GridSelection(
                clamp(row, rows), clamp(column, columns), clamp(farRow, rows), clamp(farColumn, columns));
    }

    private static int clamp(int index, int count) {
        return Math.max(0, Math.min(index, count - 1));
    }
}

package pl.tariffworkbench.io.excel.sheet;

import org.apache.poi.ss.util.CellRangeAddress;

/** Rows that stand together on one sheet. They count from 0, and the last is included. */
public record SheetRowRange(String sheet, int firstRow, int lastRow) {

    /** One column of the rows, as a formula on any sheet names it: {@code 'Lines'!$G$4:$G$9}. */
    public String range(int column) {
        return new SheetAddress(sheet, firstRow, column).reference() + ":"
                + new SheetAddress(sheet, lastRow, column).local();
    }

    /** The same, for a formula under the rows: {@code G4:G9}. */
    public String relativeRange(int column) {
        return new CellRangeAddress(firstRow, lastRow, column, column).formatAsString();
    }

    public int size() {
        return lastRow - firstRow + 1;
    }
}

package pl.tariffworkbench.io.excel.sheet;

import org.apache.poi.ss.util.CellReference;

/** Where a cell is. Rows and columns count from 0. */
public record SheetAddress(String sheet, int row, int column) {

    /** As a formula on any sheet names it: {@code 'Tariff figures'!$D$5}. */
    public String reference() {
        return "'" + sheet.replace("'", "''") + "'!" + local();
    }

    /** As a formula on the given sheet names it. */
    public String seenFrom(String otherSheet) {
        return sheet.equals(otherSheet) ? local() : reference();
    }

    /** The range from this cell to another of its sheet. */
    public String through(SheetAddress last) {
        return reference() + ":" + last.local();
    }

    private String local() {
        return "$" + CellReference.convertNumToColString(column) + "$" + (row + 1);
    }
}

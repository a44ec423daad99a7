package pl.tariffworkbench.io.excel.sheet;

import org.apache.poi.ss.util.CellReference;

/** The address of a cell. Rows and columns count from 0. */
public record SheetAddress(String sheet, int row, int column) {

    /** As a formula on any sheet names it: {@code 'Tariff figures'!$D$5}. */
    public String reference() {
        return sheetPrefix() + local();
    }

    /** As a formula in the same row names it, so that both move together when the rows are sorted: {@code D5}. */
    public String relative() {
        return letters() + (row + 1);
    }

    /** The whole column that holds the cell: {@code 'Inputs'!$D:$D}. */
    public String wholeColumn() {
        return sheetPrefix() + "$" + letters() + ":$" + letters();
    }

    /** As a formula on the given sheet names it. */
    public String seenFrom(String otherSheet) {
        return sheet.equals(otherSheet) ? local() : reference();
    }

    String local() {
        return "$" + letters() + "$" + (row + 1);
    }

    private String sheetPrefix() {
        return "'" + sheet.replace("'", "''") + "'!";
    }

    private String letters() {
        return column <= 'Z' - 'A'
                ? String.valueOf((char) ('A' + column))
                : CellReference.convertNumToColString(column);
    }
}

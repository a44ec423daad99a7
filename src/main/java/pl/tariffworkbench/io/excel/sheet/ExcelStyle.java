package pl.tariffworkbench.io.excel.sheet;

/** How a cell looks, named for the part that it plays. */
public enum ExcelStyle {
    TITLE(18, ExcelColours.ACCENT),
    /** The line under a title. */
    SUBTITLE(12, ExcelColours.PALE_INK),
    /** Over a section of a sheet. */
    HEADING(12, ExcelColours.ACCENT),
    /** Over a column. */
    HEADER(10, ExcelColours.WHITE),
    BODY(10, ExcelColours.INK),
    /** A cell of a table that matters less, such as a unit or a note. */
    QUIET(10, ExcelColours.PALE_INK),
    /** A number that formulas read, and that the reader may change. */
    EDITABLE(10, ExcelColours.INPUT_BLUE),
    WARNING(10, ExcelColours.RED),
    /** A warning outside a table. */
    ALERT(10, ExcelColours.RED),
    TOTAL(10, ExcelColours.INK),
    /** Small print outside a table. */
    NOTE(9, ExcelColours.PALE_INK);

    final int fontPoints;
    final int fontColour;

    ExcelStyle(int fontPoints, int fontColour) {
        this.fontPoints = fontPoints;
        this.fontColour = fontColour;
    }

    boolean isBold() {
        return this == TITLE || this == HEADING || this == HEADER || this == TOTAL;
    }
}

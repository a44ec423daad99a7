package pl.tariffworkbench.io.excel.sheet;

/** The part that a cell plays, which decides how it looks. */
public enum ExcelStyle {
    TITLE,
    /** The line under a title. */
    SUBTITLE,
    /** Over a section of a sheet. */
    HEADING,
    /** Over a column. */
    HEADER,
    BODY,
    /** A cell of a table that matters less, such as a unit or a note. */
    QUIET,
    /** A number that formulas read, and that the reader may change. */
    EDITABLE,
    WARNING,
    /** A warning outside a table. */
    ALERT,
    TOTAL,
    /** Small print outside a table. */
    NOTE
}

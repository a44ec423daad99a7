package pl.tariffworkbench.io.excel.sheet;

/**
 * A column of a sheet.
 *
 * @param width in digits of the standard font
 */
public record SheetColumn(String title, int width, boolean rightAligned) {

    public static SheetColumn text(String title, int width) {
        return new SheetColumn(title, width, false);
    }

    public static SheetColumn figures(String title, int width) {
        return new SheetColumn(title, width, true);
    }
}

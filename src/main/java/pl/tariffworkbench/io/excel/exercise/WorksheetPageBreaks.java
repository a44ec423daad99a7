package pl.tariffworkbench.io.excel.exercise;

import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;

/** Breaks a sheet's A4 pages between its blocks of rows, so that no table or solution is cut in two. */
final class WorksheetPageBreaks {

    /** All lengths are in points. */
    private static final double SHORT_SIDE = 595;

    private static final double LONG_SIDE = 842;
    private static final double INCH = 72;
    private static final double DIGIT = 5.25;
    private static final double COLUMN_UNITS_IN_DIGIT = 256;

    /** Programs and printers differ a little in how much they fit on a page. */
    private static final double SHARE_FILLED = 0.95;

    private final SheetWriter writer;
    private final Sheet sheet;
    private final double pageHeight;
    private double filled;

    /** The sheet must keep its rows in memory, and its heading must be written already. */
    WorksheetPageBreaks(SheetWriter writer) {
        this.writer = writer;
        this.sheet = writer.sheet();
        this.pageHeight = SHARE_FILLED * pageHeight(sheet, writer.columnCount());
        this.filled = heightFrom(0);
    }

    /** Writes a block, which begins a new page unless it fits on the present one. */
    void keepTogether(Runnable block) {
        int first = writer.rows();
        block.run();
        double height = heightFrom(first);
        if (filled + height > pageHeight) {
            sheet.setRowBreak(first - 1);
            filled = repeatedHeight();
        }
        filled += height;
    }

    private double heightFrom(int first) {
        return IntStream.range(first, writer.rows()).mapToDouble(this::heightOf).sum();
    }

    private double repeatedHeight() {
        CellRangeAddress header = sheet.getRepeatingRows();
        return header == null ? 0 : heightOf(header.getFirstRow());
    }

    private double heightOf(int row) {
        return sheet.getRow(row).getHeightInPoints();
    }

    /** A sheet is shrunk to the width of the paper, and then more of its rows fit. */
    private static double pageHeight(Sheet sheet, int columns) {
        boolean across = sheet.getPrintSetup().getLandscape();
        double sideMargins = INCH * (sheet.getMargin(PageMargin.LEFT) + sheet.getMargin(PageMargin.RIGHT));
        double endMargins = INCH * (sheet.getMargin(PageMargin.TOP) + sheet.getMargin(PageMargin.BOTTOM));
        double digits = IntStream.range(0, columns).map(sheet::getColumnWidth).sum() / COLUMN_UNITS_IN_DIGIT;
        double scale = Math.min(1, ((across ? LONG_SIDE : SHORT_SIDE) - sideMargins) / (digits * DIGIT));
        return ((across ? SHORT_SIDE : LONG_SIDE) - endMargins) / scale;
    }
}

package pl.tariffworkbench.io.excel.sheet;

import java.util.List;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;

/** Writes one sheet from the top down. */
public final class SheetWriter {

    /** Columns wider than this in all are printed across the page. */
    private static final int WIDEST_PORTRAIT = 126;

    private static final int UNITS_IN_DIGIT = 256;
    private static final double MARGIN_INCHES = 0.55;
    private static final float GAP_POINTS = 12;

    private final WorkbookWriter book;
    private final Sheet sheet;
    private final String name;
    private final List<SheetColumn> columns;
    private int rows;

    SheetWriter(WorkbookWriter book, Sheet sheet, List<SheetColumn> columns) {
        this.book = book;
        this.sheet = sheet;
        this.name = sheet.getSheetName();
        this.columns = List.copyOf(columns);
        for (int column = 0; column < columns.size(); column++) {
            sheet.setColumnWidth(column, columns.get(column).width() * UNITS_IN_DIGIT);
        }
        sheet.setDisplayGridlines(false);
        setUpPrinting();
    }

    public String name() {
        return name;
    }

    /** For what the kit does not do, such as charts and validation. */
    public Sheet sheet() {
        return sheet;
    }

    /** How many rows are written, which is also the index of the next. */
    public int rows() {
        return rows;
    }

    public RowWriter row() {
        return new RowWriter(book, this, sheet.createRow(rows++));
    }

    /** A row of one text across all the columns. */
    public void paragraph(String text, CellRole look) {
        row().across(columns.size(), text, look);
    }

    public void gap() {
        sheet.createRow(rows++).setHeightInPoints(GAP_POINTS);
    }

    /** The columns' titles. They stay in view on screen and head every printed page. */
    public void frozenHeader() {
        header();
        sheet.createFreezePane(0, rows);
        sheet.setRepeatingRows(new CellRangeAddress(rows - 1, rows - 1, -1, -1));
    }

    /** The columns' titles, for a table that is only a part of its sheet. */
    public void header() {
        RowWriter row = row();
        columns.forEach(column -> row.text(column.title(), CellRole.HEADER));
    }

    boolean isRightAligned(int column) {
        return column < columns.size() && columns.get(column).rightAligned();
    }

    int widthOf(int firstColumn, int count) {
        int width = 0;
        for (int column = firstColumn; column < firstColumn + count; column++) {
            width += column < columns.size() ? columns.get(column).width() : sheet.getDefaultColumnWidth();
        }
        return width;
    }

    private void setUpPrinting() {
        PrintSetup setup = sheet.getPrintSetup();
        setup.setPaperSize(PrintSetup.A4_PAPERSIZE);
        setup.setLandscape(widthOf(0, columns.size()) > WIDEST_PORTRAIT);
        setup.setFitWidth((short) 1);
        setup.setFitHeight((short) 0);
        sheet.setFitToPage(true);
        sheet.setHorizontallyCenter(true);
        sheet.setMargin(PageMargin.TOP, MARGIN_INCHES);
        sheet.setMargin(PageMargin.LEFT, MARGIN_INCHES);
        sheet.setMargin(PageMargin.RIGHT, MARGIN_INCHES);

        // &8 sets the size, and the colour after it keeps a title's first digit from being read as part of that size.
        String small = "&8&K59636E";
        sheet.getFooter().setLeft(small + SafeText.forFooter(book.title()));
        sheet.getFooter().setRight(small + "&A · " + book.texts().get("excel.page", "&P", "&N"));
    }
}

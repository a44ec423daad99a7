package pl.tariffworkbench.io.excel.sheet;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;

/** A table on a sheet of its own, which continues on further sheets. A table with no rows has no sheet. */
public final class LongTable {

    public static final int EXCEL_ROWS = SpreadsheetVersion.EXCEL2007.getMaxRows();

    /** The title, the line under it and the header. */
    private static final int TOP_ROWS = 3;

    /** Rows of the table that stand together on one sheet, counted as that sheet counts them. */
    public record Block(String sheet, int firstRow, int lastRow) {

        public String range(int column) {
            return new SheetAddress(sheet, firstRow, column).through(new SheetAddress(sheet, lastRow, column));
        }
    }

    private final WorkbookWriter book;
    private final String title;
    private final String purpose;
    private final List<SheetColumn> columns;
    private final int rowsOnSheet;
    private final List<SheetWriter> sheets = new ArrayList<>();
    private int size;

    /** The purpose is a line under the title. The row limit is {@link #EXCEL_ROWS} outside tests. */
    public LongTable(WorkbookWriter book, String title, String purpose, List<SheetColumn> columns, int rowLimit) {
        this.book = book;
        this.title = title;
        this.purpose = purpose;
        this.columns = List.copyOf(columns);
        this.rowsOnSheet = rowLimit - TOP_ROWS;
    }

    public RowWriter row() {
        if (size % rowsOnSheet == 0) {
            SheetWriter sheet = book.sheet(title, columns);
            sheet.paragraph(sheets.isEmpty() ? title : book.texts().get("excel.continued", title), CellRole.TITLE);
            sheet.paragraph(purpose, CellRole.NOTE);
            sheet.frozenHeader();
            sheets.add(sheet);
        }
        size++;
        return sheets.get(sheets.size() - 1).row();
    }

    /** The rows written so far, on all sheets. */
    public int size() {
        return size;
    }

    /** Where the rows from one index up to, but not including, another stand. */
    public List<Block> blocks(int from, int to) {
        List<Block> blocks = new ArrayList<>();
        int start = from;
        while (start < to) {
            int index = start / rowsOnSheet;
            int end = Math.min(to, (index + 1) * rowsOnSheet);
            blocks.add(new Block(
                    sheets.get(index).name(), TOP_ROWS + start % rowsOnSheet, TOP_ROWS + (end - 1) % rowsOnSheet));
            start = end;
        }
        return blocks;
    }

    public List<SheetWriter> sheets() {
        return List.copyOf(sheets);
    }
}

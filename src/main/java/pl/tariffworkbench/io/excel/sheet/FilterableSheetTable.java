package pl.tariffworkbench.io.excel.sheet;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.text.Texts;

/**
 * A table with filters, on a sheet of its own, which continues on further sheets. A table with no rows has no sheet.
 *
 * <p>The reader may sort it. So a formula in it names cells of its own row by {@link SheetAddress#relative}, and a
 * formula elsewhere finds its rows by a key. Where that cannot be, {@link #inFixedOrder} prevents sorting.
 */
public final class FilterableSheetTable {

    public static final int EXCEL_ROWS = SpreadsheetVersion.EXCEL2007.getMaxRows();

    /** The title, the line under it and the header. */
    private static final int TOP_ROWS = 3;

    /** Room for a gap and a row of totals. */
    private static final int BOTTOM_ROWS = 2;

    private final WorkbookWriter book;
    private final String title;
    private final String purpose;
    private final List<SheetColumn> columns;
    private final int rowsOnSheet;
    private final List<SheetWriter> sheets = new ArrayList<>();
    private boolean fixedOrder;
    private int size;

    /** As {@link WorkbookWriter#table}. Tests lower the row limit, to fill several sheets. */
    public FilterableSheetTable(
            WorkbookWriter book, String title, String purpose, List<SheetColumn> columns, int rowLimit) {
        this.book = book;
        this.title = title;
        this.purpose = purpose;
        this.columns = List.copyOf(columns);
        this.rowsOnSheet = rowLimit - TOP_ROWS - BOTTOM_ROWS;
    }

    /** Protects the table's sheets, with no password. Editable cells can still be changed, and rows filtered. */
    public FilterableSheetTable inFixedOrder() {
        fixedOrder = true;
        return this;
    }

    public SheetRowWriter row() {
        if (size % rowsOnSheet == 0) {
            sheets.add(newSheet());
        }
        size++;
        return lastSheet().row();
    }

    /** A row under the last, which sorting and filtering leave alone. It ends the table. */
    public SheetRowWriter totalsRow() {
        lastSheet().endFilter();
        lastSheet().gap();
        return lastSheet().row(ExcelStyle.TOTAL);
    }

    /** The rows written so far, on all sheets. */
    public int size() {
        return size;
    }

    /** Where the rows stand: one block for each sheet. */
    public List<SheetRowRange> blocks() {
        return blocks(0, size);
    }

    /** Where the rows from one index up to, but not including, another stand. */
    public List<SheetRowRange> blocks(int from, int to) {
        List<SheetRowRange> blocks = new ArrayList<>();
        int start = from;
        while (start < to) {
            int index = start / rowsOnSheet;
            int end = Math.min(to, (index + 1) * rowsOnSheet);
            blocks.add(new SheetRowRange(
                    sheets.get(index).name(), TOP_ROWS + start % rowsOnSheet, TOP_ROWS + (end - 1) % rowsOnSheet));
            start = end;
        }
        return blocks;
    }

    public List<SheetWriter> sheets() {
        return List.copyOf(sheets);
    }

    private SheetWriter lastSheet() {
        return Lists.last(sheets);
    }

    private SheetWriter newSheet() {
        Texts texts = book.texts();
        SheetWriter sheet = book.sheet(title, columns);
        sheet.paragraph(sheets.isEmpty() ? title : texts.get("excel.continued", title), ExcelStyle.TITLE);
        sheet.note(fixedOrder ? purpose + " " + texts.get("excel.fixedOrder") : purpose);
        sheet.filter(sheet.rows());
        sheet.frozenHeader();
        if (fixedOrder) {
            sheet.preventSorting();
        }
        if (book.streamsLongTables()) {
            sheet.streamFurtherRows();
        }
        return sheet;
    }
}

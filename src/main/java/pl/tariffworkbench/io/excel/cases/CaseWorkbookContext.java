package pl.tariffworkbench.io.excel.cases;

import java.util.List;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.Texts;

/**
 * What the sheets of one case's workbook share.
 *
 * @param rowLimit the rows that a sheet may have
 * @param itemWidth the width of the column that names the item
 * @param large whether it has too many inputs and steps to give each a name
 * @param names the defined names that are taken so far
 */
record CaseWorkbookContext(WorkbookWriter book, int rowLimit, int itemWidth, boolean large, ExcelSymbolNames names) {

    private static final int NARROWEST_ITEM = 11;
    private static final int WIDEST_ITEM = 28;
    private static final int ITEM_PADDING = 2;

    static CaseWorkbookContext of(WorkbookWriter book, Case document, int rowLimit, boolean large) {
        int longestId = document.items().stream()
                .mapToInt(item -> item.id().length())
                .max()
                .orElse(0);
        int itemWidth = Math.max(NARROWEST_ITEM, Math.min(longestId + ITEM_PADDING, WIDEST_ITEM));
        return new CaseWorkbookContext(book, rowLimit, itemWidth, large, new ExcelSymbolNames());
    }

    /** For another kind of workbook, which has some of a case's sheets. */
    static CaseWorkbookContext of(WorkbookWriter book, boolean large) {
        return new CaseWorkbookContext(
                book, FilterableSheetTable.EXCEL_ROWS, NARROWEST_ITEM, large, new ExcelSymbolNames());
    }

    Texts texts() {
        return book.texts();
    }

    FilterableSheetTable table(String titleKey, String purposeKey, List<SheetColumn> columns) {
        return new FilterableSheetTable(book, texts().get(titleKey), texts().get(purposeKey), columns, rowLimit);
    }

    SheetColumn item() {
        return text("excel.column.item", itemWidth);
    }

    SheetColumn text(String key, int width) {
        return SheetColumn.text(texts().get(key), width);
    }

    SheetColumn figures(String key, int width) {
        return SheetColumn.figures(texts().get(key), width);
    }
}

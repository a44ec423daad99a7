package pl.tariffworkbench.io.excel.cases;

import java.util.List;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;

/** A table with one value in each row, which formulas refer to: the inputs, the tariff figures or the workings. */
final class SymbolSheetTable {

    private static final int NAME_WIDTH = 20;

    /** How a formula reaches a value. A name is made from the value's symbol, and stands in the last column of its row. */
    enum Reference {
        /** The name looks its own row up, so the table may be sorted. That is too slow for the formulas of a large case. */
        SEARCHING_NAME,
        /** The name stands for one cell, so the table cannot be sorted. */
        FIXED_NAME,
        /** For a large case, which would need too many names. The table cannot be sorted. */
        ADDRESS
    }

    private final WorkbookWriter book;
    private final ExcelSymbolNames names;
    private final Reference reference;
    private final FilterableSheetTable table;

    SymbolSheetTable(
            CaseWorkbookContext context,
            Reference reference,
            String titleKey,
            String purposeKey,
            List<SheetColumn> columns) {
        this.book = context.book();
        this.names = context.names();
        this.reference = reference;
        SheetColumn name = context.text("excel.column.name", NAME_WIDTH);
        table = context.table(
                titleKey, purposeKey, reference == Reference.ADDRESS ? columns : Lists.plus(columns, name));
        if (reference != Reference.SEARCHING_NAME) {
            table.inFixedOrder();
        }
    }

    List<SheetWriter> sheets() {
        return table.sheets();
    }

    SheetRowWriter row() {
        return table.row();
    }

    /** Ends a row, and gives the reference to its value. */
    SheetRelativeFormula endRow(SheetRowWriter row, SheetAddress value, String symbol) {
        if (reference == Reference.ADDRESS) {
            String elsewhere = value.reference();
            return sheet -> sheet.equals(value.sheet()) ? value.seenFrom(sheet) : elsewhere;
        }
        String name = names.newName(symbol);
        SheetAddress key = row.quietText(name).last();
        if (reference == Reference.SEARCHING_NAME) {
            book.defineName(
                    name, "INDEX(%s,MATCH(\"%s\",%s,0))".formatted(value.wholeColumn(), name, key.wholeColumn()));
        } else {
            book.defineName(name, value);
        }
        return sheet -> name;
    }

    /** Ends a row that no formula reads. */
    void endUnreadRow(SheetRowWriter row) {
        if (reference != Reference.ADDRESS) {
            row.text("");
        }
    }
}

package pl.tariffworkbench.io.excel.cases;

import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.FilterableSheetTable;
import pl.tariffworkbench.io.excel.sheet.SheetAddress;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;

/**
 * How formulas reach the cells of inputs, tariff figures and workings. A quote names each cell after its symbol. A large
 * case would need too many names, so it uses addresses for all but the figures.
 */
sealed interface SymbolSheetTable {

    /** The table of inputs or of figures, laid out for this way of referring. */
    FilterableSheetTable list(
            CaseWorkbookContext layout, String titleKey, String purposeKey, List<SheetColumn> columns);

    /** The table of workings, whose rows never move. */
    FilterableSheetTable steps(
            CaseWorkbookContext layout, String titleKey, String purposeKey, List<SheetColumn> columns);

    /** Ends a row of a {@link #list}, and gives the reference to its value. */
    SheetRelativeFormula toListed(SheetRowWriter row, SheetAddress value, String symbol);

    /** Ends a row of the {@link #steps}, and gives the reference to its value. */
    SheetRelativeFormula toStep(SheetRowWriter row, SheetAddress value, String symbol);

    /** Ends a row that no formula reads. */
    void endUnread(SheetRowWriter row);

    /** Each name stands in the last column of its row. */
    final class ByName implements SymbolSheetTable {

        private static final int NAME_WIDTH = 20;

        private final WorkbookWriter book;
        private final boolean sortable;
        private final ExcelSymbolNames names = new ExcelSymbolNames();

        /** The names of a sortable list search it, which is too slow for the formulas of a large case. */
        ByName(WorkbookWriter book, boolean sortable) {
            this.book = book;
            this.sortable = sortable;
        }

        @Override
        public FilterableSheetTable list(
                CaseWorkbookContext layout, String titleKey, String purposeKey, List<SheetColumn> columns) {
            List<SheetColumn> withName = new ArrayList<>(columns);
            withName.add(layout.text("excel.column.name", NAME_WIDTH));
            FilterableSheetTable table = layout.table(titleKey, purposeKey, withName);
            return sortable ? table : table.inFixedOrder();
        }

        @Override
        public FilterableSheetTable steps(
                CaseWorkbookContext layout, String titleKey, String purposeKey, List<SheetColumn> columns) {
            return list(layout, titleKey, purposeKey, columns).inFixedOrder();
        }

        /** The name looks its own row up, so it finds the value wherever sorting has put it. */
        @Override
        public SheetRelativeFormula toListed(SheetRowWriter row, SheetAddress value, String symbol) {
            if (!sortable) {
                return toStep(row, value, symbol);
            }
            String name = names.newName(symbol);
            SheetAddress key = row.text(name, ExcelStyle.QUIET).last();
            book.defineName(
                    name, "INDEX(%s,MATCH(\"%s\",%s,0))".formatted(value.wholeColumn(), name, key.wholeColumn()));
            return sheet -> name;
        }

        @Override
        public SheetRelativeFormula toStep(SheetRowWriter row, SheetAddress value, String symbol) {
            String name = names.newName(symbol);
            row.text(name, ExcelStyle.QUIET);
            book.defineName(name, value);
            return sheet -> name;
        }

        @Override
        public void endUnread(SheetRowWriter row) {
            row.text("");
        }
    }

    /** Sorting would leave the addresses pointing at other values, so every table is in fixed order. */
    final class ByAddress implements SymbolSheetTable {

        @Override
        public FilterableSheetTable list(
                CaseWorkbookContext layout, String titleKey, String purposeKey, List<SheetColumn> columns) {
            return steps(layout, titleKey, purposeKey, columns);
        }

        @Override
        public FilterableSheetTable steps(
                CaseWorkbookContext layout, String titleKey, String purposeKey, List<SheetColumn> columns) {
            return layout.table(titleKey, purposeKey, columns).inFixedOrder();
        }

        @Override
        public SheetRelativeFormula toListed(SheetRowWriter row, SheetAddress value, String symbol) {
            return toStep(row, value, symbol);
        }

        @Override
        public SheetRelativeFormula toStep(SheetRowWriter row, SheetAddress value, String symbol) {
            String elsewhere = value.reference();
            return sheet -> sheet.equals(value.sheet()) ? value.seenFrom(sheet) : elsewhere;
        }

        @Override
        public void endUnread(SheetRowWriter row) {}
    }
}

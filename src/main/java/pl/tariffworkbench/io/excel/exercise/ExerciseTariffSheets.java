package pl.tariffworkbench.io.excel.exercise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.text.describe.TariffTableDisplayText;

/**
 * Writes the tariff tables of a trainee's worksheet. They are whole, since finding the right cell is a part of each
 * exercise.
 */
final class ExerciseTariffSheets {

    private static final int MOST_COLUMNS_SHARED = 4;
    private static final int MOST_ROWS_SHARED = 32;
    private static final int TITLE_WIDTH = 54;
    private static final int CODE_WIDTH = 14;
    private static final int FIGURE_WIDTH = 18;

    private ExerciseTariffSheets() {}

    /** A sheet has one scale and one repeating header, so each table that may outgrow a page gets one of its own. */
    static void write(List<TariffTableDisplayText> tables, WorkbookWriter book) {
        List<TariffTableDisplayText> small = Lists.without(tables, ExerciseTariffSheets::isLarge);
        if (!small.isEmpty()) {
            writeTogether(small, book);
        }
        tables.stream().filter(ExerciseTariffSheets::isLarge).forEach(table -> writeAlone(table, book));
    }

    private static void writeTogether(List<TariffTableDisplayText> tables, WorkbookWriter book) {
        int widest =
                tables.stream().mapToInt(ExerciseTariffSheets::widthOf).max().orElseThrow();
        List<SheetColumn> columns = new ArrayList<>(List.of(SheetColumn.text("", TITLE_WIDTH)));
        columns.addAll(Collections.nCopies(widest, SheetColumn.figures("", FIGURE_WIDTH)));
        SheetWriter sheet = book.titledSheet(book.texts().get("exercise.tables"), columns);

        WorksheetPageBreaks pages = new WorksheetPageBreaks(sheet);
        for (TariffTableDisplayText table : tables) {
            pages.keepTogether(() -> {
                sheet.heading(table.caption());
                SheetRowWriter header = sheet.row(ExcelStyle.HEADER).text("");
                TariffTableDisplayText.columnsOf(table.table()).forEach(column -> header.text(table.heading(column)));
                writeRows(table, sheet);
            });
        }
    }

    private static void writeAlone(TariffTableDisplayText table, WorkbookWriter book) {
        List<SheetColumn> columns = new ArrayList<>();
        columns.add(SheetColumn.text("", widthOf(table) > MOST_COLUMNS_SHARED ? CODE_WIDTH : TITLE_WIDTH));
        TariffTableDisplayText.columnsOf(table.table())
                .forEach(column -> columns.add(SheetColumn.figures(table.heading(column), FIGURE_WIDTH)));
        SheetWriter sheet = book.sheet(book.texts().of(table.table().title()), columns);
        sheet.paragraph(table.caption(), ExcelStyle.HEADING);
        sheet.frozenHeader();
        writeRows(table, sheet);
    }

    private static void writeRows(TariffTableDisplayText table, SheetWriter sheet) {
        for (TariffRow row : table.table().rows()) {
            SheetRowWriter cells = sheet.row().text(table.heading(row));
            TariffTableDisplayText.columnsOf(table.table()).forEach(column -> cells.text(table.cell(row, column)));
        }
    }

    private static boolean isLarge(TariffTableDisplayText table) {
        return widthOf(table) > MOST_COLUMNS_SHARED || table.table().rows().size() > MOST_ROWS_SHARED;
    }

    private static int widthOf(TariffTableDisplayText table) {
        return TariffTableDisplayText.columnsOf(table.table()).size();
    }
}

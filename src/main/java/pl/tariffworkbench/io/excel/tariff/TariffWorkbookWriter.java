package pl.tariffworkbench.io.excel.tariff;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddressList;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.excel.sheet.ExcelStyle;
import pl.tariffworkbench.io.excel.sheet.SheetColumn;
import pl.tariffworkbench.io.excel.sheet.SheetRowWriter;
import pl.tariffworkbench.io.excel.sheet.SheetWriter;
import pl.tariffworkbench.io.excel.sheet.WorkbookWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.report.ExportVersionLabels;
import pl.tariffworkbench.io.tariff.TariffCellTextFormat;
import pl.tariffworkbench.text.Texts;

/**
 * Writes a version for editing in Excel, one sheet per table. Each sheet's hidden first row names its table and
 * columns, so that {@link TariffWorkbookEditsImporter} finds them in either language, and after sheets are renamed or columns
 * moved.
 */
public final class TariffWorkbookWriter {

    /** The hidden row's first cell is this, the family and the table, with {@link #SEPARATOR} between them. */
    static final String MARK = "tariff-table-1";

    /** In the hidden row, a column of figures is named by its id, this separator, and its unit. */
    static final String SEPARATOR = "|";

    /** The first data row, which follows the hidden row, the title, the hint and the header. */
    private static final int FIRST_ROW = 4;

    private static final int FIRST_FIGURE_COLUMN = 2;

    private final TariffVersion version;
    private final WorkbookWriter workbook;
    private final Texts texts;
    private final TariffCellTextFormat cellFormat;

    private TariffWorkbookWriter(TariffVersion version, WorkbookWriter workbook) {
        this.version = version;
        this.workbook = workbook;
        this.texts = workbook.texts();
        this.cellFormat = new TariffCellTextFormat(texts);
    }

    public static void write(TariffVersion version, Texts texts, Path file) throws FileProblem {
        WorkbookWriter.inMemory(file, version.name(), texts, workbook -> {
            version.tables().forEach(new TariffWorkbookWriter(version, workbook)::table);
            workbook.markIfAnyDraft(List.of(version));
        });
    }

    private void table(TariffTable table) {
        List<SheetColumn> columns = new ArrayList<>();
        boolean titled = table.rows().stream().anyMatch(this::hasOwnTitle);
        columns.add(SheetColumn.text(texts.get("editor.excel.row"), 26));
        columns.add(SheetColumn.text(texts.get("editor.excel.title"), 50));
        table.columns().forEach(column -> columns.add(header(column)));
        columns.add(SheetColumn.text(texts.get("editor.excel.source"), 40));
        SheetWriter sheet = workbook.sheet(texts.of(table.title()), columns);

        SheetRowWriter keys = sheet.row()
                .text(String.join(SEPARATOR, MARK, version.family().code(), table.id()))
                .text("");
        for (TariffColumn column : table.columns()) {
            keys.text(column.id() + SEPARATOR + column.unit().code());
        }
        sheet.sheet().getRow(0).setZeroHeight(true);
        // Hide the ids of fixed rows that have titles, since the user has no use for them.
        sheet.sheet().setColumnHidden(0, titled && !table.openRows());
        sheet.sheet().setColumnHidden(1, !titled);
        String name = ExportVersionLabels.of(version, texts);
        sheet.paragraph(name + ": " + texts.cited(table.title(), version.cite(table.clause())), ExcelStyle.TITLE);
        sheet.paragraph(
                texts.get(table.openRows() ? "editor.excel.hintOpen" : "editor.excel.hint"), ExcelStyle.SUBTITLE);
        sheet.frozenHeader();
        table.rows().forEach(row -> row(table, row, sheet.row()));
        for (int column = 0; column < table.columns().size(); column++) {
            addDropDown(cellFormat.choices(table.columns().get(column)), FIRST_FIGURE_COLUMN + column, sheet.sheet());
        }
    }

    private SheetColumn header(TariffColumn column) {
        String title =
                texts.of(column.title()) + (column.unit() == Unit.NONE ? "" : "\n[" + texts.unit(column.unit()) + "]");
        return new SheetColumn(title, 20, column.type() == TariffColumn.Type.NUMBER);
    }

    private void row(TariffTable table, TariffRow row, SheetRowWriter out) {
        out.text(row.id()).text(hasOwnTitle(row) || !table.openRows() ? texts.of(row.title()) : "");
        Set<String> remarks = new LinkedHashSet<>();
        for (TariffColumn column : table.columns()) {
            Optional<TariffCell> cell = row.cell(column.id());
            Optional<BigDecimal> number = cell.flatMap(TariffCell::number);
            if (number.isPresent()) {
                out.number(number.get(), ExcelStyle.EDITABLE);
            } else {
                out.text(cellFormat.write(cell, column), cell.isEmpty() ? ExcelStyle.BODY : ExcelStyle.EDITABLE);
            }
            cell.ifPresent(present -> {
                remarks.add(present.unit() == column.unit() ? "" : texts.unit(present.unit()));
                remarks.add(texts.cited(present.provenance().label(), version.cite(present.clause())));
            });
        }
        remarks.remove("");
        out.quietText(String.join("; ", remarks));
    }

    private boolean hasOwnTitle(TariffRow row) {
        return !texts.of(row.title()).equals(row.id());
    }

    private static void addDropDown(List<String> choices, int column, Sheet sheet) {
        // Excel takes a list of at most 255 characters, with commas between its members.
        String joined = String.join(" ", choices);
        if (!choices.isEmpty() && joined.length() < 255 && !joined.matches(".*[,\"].*")) {
            DataValidationHelper helper = sheet.getDataValidationHelper();
            DataValidation validation = helper.createValidation(
                    helper.createExplicitListConstraint(choices.toArray(String[]::new)),
                    new CellRangeAddressList(FIRST_ROW, FIRST_ROW + TariffTable.MOST_ROWS, column, column));
            sheet.addValidationData(validation);
        }
    }
}

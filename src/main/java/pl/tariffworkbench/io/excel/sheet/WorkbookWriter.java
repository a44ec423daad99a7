package pl.tariffworkbench.io.excel.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.io.file.AtomicFileWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.text.Texts;

/** Writes a workbook sheet by sheet. It reaches its file whole or not at all. */
public final class WorkbookWriter {

    private final XSSFWorkbook workbook;
    private final Texts texts;
    private final String title;
    private final boolean streamsLongTables;
    private final ExcelStyleCache styles;
    private final SharedStringWriteCache cellTexts;
    private final List<SheetWriter> sheets = new ArrayList<>();
    private String draftMark = "";

    private WorkbookWriter(XSSFWorkbook workbook, Texts texts, String title, boolean streamsLongTables) {
        this.workbook = workbook;
        this.texts = texts;
        this.title = title;
        this.streamsLongTables = streamsLongTables;
        this.styles = new ExcelStyleCache(workbook);
        this.cellTexts = new SharedStringWriteCache(workbook.getSharedStringSource());

        // A formula may use a name or a sheet that is added later.
        workbook.setCellFormulaValidation(false);
        workbook.getProperties().getCoreProperties().setCreator("Tariff Workbench");
    }

    /**
     * Writes a workbook whose {@link FilterableSheetTable}s may have any size, in little memory. Their rows cannot be read back.
     * The title is printed at the foot of each page.
     */
    public static void stream(Path file, String title, Texts texts, Consumer<WorkbookWriter> content)
            throws FileProblem {
        save(file, title, texts, true, content);
    }

    /** Writes a small workbook whose rows all stay in memory, where charts can read them. */
    public static void inMemory(Path file, String title, Texts texts, Consumer<WorkbookWriter> content)
            throws FileProblem {
        save(file, title, texts, false, content);
    }

    /** Adds a sheet, ready to print. Its name is made valid, and numbered if it is taken. */
    public SheetWriter sheet(String name, List<SheetColumn> columns) {
        String free = WorkbookTextSanitizer.forSheetName(name, "");
        for (int number = 2; workbook.getSheet(free) != null; number++) {
            free = WorkbookTextSanitizer.forSheetName(name, " (" + number + ")");
        }
        SheetWriter sheet = new SheetWriter(this, workbook.createSheet(free), columns);
        sheets.add(sheet);
        return sheet;
    }

    /** Adds a sheet whose name is also the title in its first row. */
    public SheetWriter titledSheet(String title, List<SheetColumn> columns) {
        SheetWriter sheet = sheet(title, columns);
        sheet.paragraph(title, ExcelStyle.TITLE);
        return sheet;
    }

    /** Starts a table, which adds its sheets as rows are written. The purpose is a line under the title. */
    public FilterableSheetTable table(String title, String purpose, List<SheetColumn> columns) {
        return new FilterableSheetTable(this, title, purpose, columns, FilterableSheetTable.EXCEL_ROWS);
    }

    /** Moves the sheets behind all others, in the order given, and opens the workbook at its first sheet. */
    public void moveToEnd(List<SheetWriter> moved) {
        for (SheetWriter sheet : moved) {
            workbook.setSheetOrder(sheet.name(), workbook.getNumberOfSheets() - 1);
            workbook.setActiveSheet(0);
            workbook.setSelectedTab(0);
        }
    }

    public void defineName(String name, SheetAddress cell) {
        defineName(name, cell.reference());
    }

    /** The formula is a range, or any formula that gives one. */
    public void defineName(String name, String formula) {
        Name defined = workbook.createName();
        defined.setNameName(name);
        defined.setRefersToFormula(formula);
    }

    /** If a version is a draft, says so at the top of every printed page. */
    public void markIfAnyDraft(Collection<TariffVersion> versions) {
        if (versions.stream().anyMatch(TariffVersion::isDraft)) {
            draftMark = texts.get("excel.draft");
        }
    }

    public Texts texts() {
        return texts;
    }

    String title() {
        return title;
    }

    ExcelStyleCache styles() {
        return styles;
    }

    SharedStringWriteCache cellTexts() {
        return cellTexts;
    }

    boolean streamsLongTables() {
        return streamsLongTables;
    }

    private static void save(Path file, String title, Texts texts, boolean streams, Consumer<WorkbookWriter> content)
            throws FileProblem {
        AtomicFileWriter.write(file, out -> {
            try (XSSFWorkbook workbook = new XSSFWorkbook()) {
                new WorkbookWriter(workbook, texts, title, streams).write(content, out);
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        });
    }

    private void write(Consumer<WorkbookWriter> content, OutputStream out) throws IOException {
        try {
            content.accept(this);
            sheets.forEach(sheet -> sheet.finish(draftMark));
            StreamedWorkbookSaver.write(workbook, sheets, out);
        } finally {
            for (SheetWriter sheet : sheets) {
                sheet.close();
            }
        }
    }
}

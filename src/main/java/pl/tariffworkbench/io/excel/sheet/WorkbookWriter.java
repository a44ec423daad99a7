package pl.tariffworkbench.io.excel.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.SafeFile;
import pl.tariffworkbench.text.Texts;

/** A workbook being written. It reaches its file whole or not at all. */
public final class WorkbookWriter {

    private final Workbook workbook;
    private final Texts texts;
    private final String title;
    private final Styles styles;

    private WorkbookWriter(Workbook workbook, Texts texts, String title) {
        this.workbook = workbook;
        this.texts = texts;
        this.title = title;
        this.styles = new Styles(workbook);
    }

    /** Writes a workbook of any size in little memory. The title is printed at the foot of each page. */
    public static void stream(Path file, String title, Texts texts, Consumer<WorkbookWriter> content)
            throws FileProblem {
        save(file, StreamedWorkbook::new, workbook -> content.accept(new WorkbookWriter(workbook, texts, title)));
    }

    /** Writes a small workbook whose rows stay within reach, as charts need. Its sheets are XSSF ones. */
    public static void inMemory(Path file, String title, Texts texts, Consumer<WorkbookWriter> content)
            throws FileProblem {
        save(file, XSSFWorkbook::new, workbook -> content.accept(new WorkbookWriter(workbook, texts, title)));
    }

    /** Adds a sheet, ready to print. Its name is made valid, and numbered if it is taken. */
    public SheetWriter sheet(String name, List<SheetColumn> columns) {
        String free = SafeText.forSheetName(name, "");
        for (int number = 2; workbook.getSheet(free) != null; number++) {
            free = SafeText.forSheetName(name, " (" + number + ")");
        }
        return new SheetWriter(this, workbook.createSheet(free), columns);
    }

    /** Puts the sheets in order, and opens the workbook at the first. */
    public void arrange(List<SheetWriter> sheets) {
        for (int position = 0; position < sheets.size(); position++) {
            workbook.setSheetOrder(sheets.get(position).name(), position);
        }
        workbook.setActiveSheet(0);
        workbook.setSelectedTab(0);
    }

    public void defineName(String name, SheetAddress cell) {
        Name defined = workbook.createName();
        defined.setNameName(name);
        defined.setRefersToFormula(cell.reference());
    }

    public Texts texts() {
        return texts;
    }

    String title() {
        return title;
    }

    Styles styles() {
        return styles;
    }

    private static void save(Path file, Supplier<Workbook> empty, Consumer<Workbook> content) throws FileProblem {
        SafeFile.write(file, out -> {
            try (Workbook workbook = empty.get()) {
                content.accept(workbook);
                workbook.write(out);
            } catch (RuntimeException e) {
                // POI reports a full disk under its temporary files as an unchecked exception.
                if (e.getCause() instanceof IOException cause) {
                    throw cause;
                }
                throw e;
            }
        });
    }
}

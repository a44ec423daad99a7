package pl.tariffworkbench.io.excel.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.OfficeSchemas;

class WorkbookWriterTest {

    private static final List<SheetColumn> COLUMNS = List.of(SheetColumn.text("Name", 20));

    @TempDir
    Path folder;

    @Test
    void textsComeBackAsTheyWereFromBothKindsOfWorkbook() throws IOException, FileProblem {
        List<String> texts = List.of(
                "=1+1", "+48 22", "-5", "@home", "a_x0041_b", "<b> & \"ż\" 😀", "two\nlines", " padded ", "]]>");
        Consumer<WorkbookWriter> content = book -> {
            FilterableSheetTable table =
                    new FilterableSheetTable(book, "Texts", "", COLUMNS, FilterableSheetTable.EXCEL_ROWS);
            texts.forEach(text -> table.row().text(text));
        };
        Path streamed = folder.resolve("streamed.xlsx");
        Path inMemory = folder.resolve("memory.xlsx");

        WorkbookWriter.stream(streamed, "", Fixtures.ENGLISH, content);
        WorkbookWriter.inMemory(inMemory, "", Fixtures.ENGLISH, content);

        for (Path file : List.of(streamed, inMemory)) {
            List<Cell> cells = new ArrayList<>();
            Sheet sheet = read(file).getSheetAt(0);
            IntStream.rangeClosed(3, sheet.getLastRowNum())
                    .forEach(row -> cells.add(sheet.getRow(row).getCell(0)));
            OfficeSchemas.assertValid(file);
            assertThat(cells).extracting(Cell::getStringCellValue).isEqualTo(texts);
            assertThat(cells)
                    .filteredOn(cell -> cell.getCellStyle().getQuotePrefixed())
                    .isEqualTo(cells.subList(0, 4));
        }
    }

    @Test
    void aRowMakesRoomForCapitalsThatWrapSooner() throws IOException, FileProblem {
        Path file = folder.resolve("heights.xlsx");
        WorkbookWriter.stream(file, "", Fixtures.ENGLISH, book -> {
            SheetWriter sheet = book.sheet("Texts", COLUMNS);
            Stream.of("monthly gas charge", "MONTHLY GAS CHARGE")
                    .forEach(text -> sheet.row().text(text));
        });
        Sheet sheet = read(file).getSheetAt(0);

        assertThat(sheet.getRow(1).getHeight()).isGreaterThan(sheet.getRow(0).getHeight());
    }

    @Test
    void whatXmlCannotHoldBecomesASpace() {
        assertThat(WorkbookTextSanitizer.forCell("a\0b\033c" + (char) 0xD800 + "d" + (char) 0xFFFF))
                .isEqualTo("a b c d ");
    }

    @Test
    void sheetNamesAreMadeValidAndDistinct() throws IOException, FileProblem {
        Path file = folder.resolve("names.xlsx");
        String longName = "n".repeat(40);

        WorkbookWriter.stream(
                file,
                "R&D " + longName.repeat(20),
                Fixtures.ENGLISH,
                book -> Stream.of("1/2018", "Plan", "PLAN", "", longName, longName)
                        .forEach(name -> book.sheet(name, COLUMNS)));

        assertThat(read(file))
                .extracting(Sheet::getSheetName)
                .containsExactly("1 2018", "Plan", "PLAN (2)", "_", "n".repeat(30) + "…", "n".repeat(26) + "… (2)");
        assertThat(read(file).getSheetAt(0).getFooter().getLeft())
                .contains("R&&D")
                .hasSizeLessThan(100);
    }

    @Test
    void aFailedTemporaryFileIsReportedAsAFileProblem() {
        Path file = folder.resolve("full.xlsx");

        assertThatThrownBy(() -> WorkbookWriter.stream(file, "", Fixtures.ENGLISH, book -> {
                    throw new UncheckedIOException(new IOException("No space left on device"));
                }))
                .isInstanceOfSatisfying(
                        FileProblem.class,
                        problem ->
                                assertThat(Fixtures.english(problem.reason())).contains("No space left"));
        assertThat(folder).isEmptyDirectory();
    }

    private static Workbook read(Path file) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
    }
}

package pl.tariffworkbench.io.excel.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.tariffworkbench.testing.Fixtures.CALCULATOR;
import static pl.tariffworkbench.testing.Fixtures.ENGLISH;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.testing.LibreOffice;

/** What {@link SortingTest} imitates, done by a real spreadsheet. */
@Tag("process")
@EnabledIf("pl.tariffworkbench.testing.LibreOffice#isInstalled")
class LibreOfficeSortingTest {

    /** Among them are a line's first day, an invoiced amount and an input's value, and a line's net amount. */
    private static final List<Integer> COLUMNS = List.of(1, 3, 6);

    private static final MathContext SOUND_DIGITS = new MathContext(13);

    @TempDir
    Path folder;

    @Test
    void everyRowKeepsItsValuesWhenItsListIsSortedAndFiltered() throws Exception {
        Path exports = Files.createDirectory(folder.resolve("exports"));
        CaseWorkbook.write(
                SortingTest.invoiced(9), CALCULATOR, ENGLISH, exports.resolve("quote.xlsx"), Progress.IGNORED);
        CaseWorkbook.write(
                SortingTest.invoiced(61), CALCULATOR, ENGLISH, exports.resolve("large.xlsx"), Progress.IGNORED);

        Path results = LibreOffice.sortAll(exports, COLUMNS, folder);

        assertThat(movedSheets("quote.xlsx", exports, results))
                .contains("Summary", "Invoice check", "Lines", "Inputs", "Tariff figures")
                .doesNotContain("Workings");
        assertThat(movedSheets("large.xlsx", exports, results))
                .contains("Items", "Invoice check", "Lines")
                .doesNotContain("Inputs", "Tariff figures", "Workings");
    }

    /** Checks that every sheet holds the rows that it was exported with, and gives those whose order changed. */
    private static Set<String> movedSheets(String name, Path exports, Path results) throws IOException {
        Set<String> moved = new TreeSet<>();
        Workbook exported = read(exports.resolve(name));
        for (int column : COLUMNS) {
            Workbook sorted = read(results.resolve(column + "-" + name));
            assertThat(sorted.getSheet("Lines")).as("filtered rows").anyMatch(Row::getZeroHeight);
            for (Sheet sheet : exported) {
                List<String> rows = rowsOf(sorted.getSheet(sheet.getSheetName()));
                assertThat(rows)
                        .as("%s of %s, sorted by column %d", sheet.getSheetName(), name, column)
                        .containsExactlyInAnyOrderElementsOf(rowsOf(sheet));
                if (!rows.equals(rowsOf(sheet))) {
                    moved.add(sheet.getSheetName());
                }
            }
        }
        return moved;
    }

    private static List<String> rowsOf(Sheet sheet) {
        List<String> rows = new ArrayList<>();
        for (Row row : sheet) {
            List<String> values = new ArrayList<>();
            row.forEach(cell -> values.add(valueOf(cell)));
            values.removeIf(String::isEmpty);
            rows.add(String.join(" | ", values));
        }
        rows.removeIf(String::isEmpty);
        return rows;
    }

    private static String valueOf(Cell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                new BigDecimal(cell.getNumericCellValue(), SOUND_DIGITS)
                        .stripTrailingZeros()
                        .toPlainString();
            case ERROR -> "an error";
            default -> cell.getStringCellValue();
        };
    }

    private static Workbook read(Path file) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
    }
}

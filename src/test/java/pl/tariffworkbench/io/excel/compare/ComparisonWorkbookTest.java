package pl.tariffworkbench.io.excel.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.compare.Comparison;
import pl.tariffworkbench.analysis.compare.Edits;
import pl.tariffworkbench.analysis.compare.Impact;
import pl.tariffworkbench.analysis.compare.Repricing;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.examples.ExampleCustomers;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;

class ComparisonWorkbookTest {
    @TempDir
    Path folder;

    @Test
    void eachSheetSaysWhichCellsAreValuesAndSaysItTruly() throws FileProblem, IOException {
        try (XSSFWorkbook workbook = export(Edits.shipped("gsp-2018", "gsp-2023"))) {
            assertThat(workbook.getSheet("Summary").getRow(3).getCell(1).getStringCellValue())
                    .contains("fixed values", "reprices nothing");
            assertValuesAndFormulas(workbook, "Tables", 3, List.of(3, 4), List.of(5, 6, 7));
            assertValuesAndFormulas(workbook, "Impact", 3, List.of(2, 3), List.of(4, 5));
            assertValuesAndFormulas(workbook, "Causes", 4, List.of(3), List.of(4));
        }
    }

    @Test
    void aSmallChangeDoesNotReadAsNone() throws FileProblem, IOException {
        Comparison comparison = new Edits("gsp-2018")
                .set("rates/GIM Kawerna 1p/packages", "4301")
                .againstParent();

        try (XSSFWorkbook workbook = export(comparison)) {
            Cell percent = workbook.getSheet("Tables").getRow(3).getCell(6);
            assertThat(new DataFormatter(Locale.ENGLISH)
                            .formatCellValue(
                                    percent, workbook.getCreationHelper().createFormulaEvaluator()))
                    .isEqualTo("+0.02%");
        }
    }

    @Test
    void aNoteOfOneVersionIsNotLentToTheOther() throws FileProblem, IOException {
        Comparison comparison = new Edits("gsp-2018")
                .set("rates/GIM Kawerna 90/40 1p/packages", "5000")
                .againstParent();

        try (XSSFWorkbook workbook = export(comparison)) {
            assertThat(workbook.getSheet("Tables").getRow(4).getCell(11).getStringCellValue())
                    .startsWith("GSP 1/2018: ");
        }
    }

    private static void assertValuesAndFormulas(
            XSSFWorkbook workbook, String sheet, int firstRow, List<Integer> values, List<Integer> formulas) {
        Row row = workbook.getSheet(sheet).getRow(firstRow);
        assertThat(workbook.getSheet(sheet).getRow(1).getCell(0).getStringCellValue())
                .contains("fixed values", "formulas");
        assertThat(values).allMatch(column -> row.getCell(column).getCellType() == CellType.NUMERIC);
        assertThat(formulas).allMatch(column -> row.getCell(column).getCellType() == CellType.FORMULA);
    }

    private XSSFWorkbook export(Comparison comparison) throws FileProblem, IOException {
        Path file = folder.resolve("comparison.xlsx");
        Impact impact = Repricing.of(
                ExampleCustomers.under(comparison.before()), comparison, Fixtures.CALCULATOR, Progress.IGNORED);
        ComparisonWorkbook.write(comparison, impact, Fixtures.CALCULATOR, Fixtures.ENGLISH, file, Progress.IGNORED);
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
    }
}

package pl.tariffworkbench.io.excel.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.learn.exercise.ExerciseSetSpec;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.OfficeSchemas;

class ExerciseWorkbooksTest {

    private final ExerciseWorkbooks sheets = new ExerciseWorkbooks(
            new ExerciseSetSpec(1, Optional.empty(), ExerciseSetSpec.MIXED.size()),
            Fixtures.CALCULATOR,
            Fixtures.ENGLISH);

    @TempDir
    Path folder;

    @Test
    void noPrintedPageHasATableWithoutItsHeader() throws Exception {
        Path file = folder.resolve("worksheet.xlsx");
        sheets.writeWorksheet(file);
        OfficeSchemas.assertValid(file);

        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            Sheet shared = workbook.getSheet("Tariff tables");
            assertThat(shared.getRowBreaks()).isNotEmpty();
            for (int lastOfPage : shared.getRowBreaks()) {
                String caption = shared.getRow(lastOfPage + 2).getCell(0).getStringCellValue();
                assertThat(Fixtures.LIBRARY.versions()).anyMatch(version -> caption.startsWith(version.name()));
            }
            assertThat(workbook)
                    .filteredOn(sheet -> !sheet.equals(shared))
                    .hasSizeGreaterThan(1)
                    .allMatch(sheet -> sheet.getRepeatingRows() != null);
        }
    }

    @Test
    void eachPageOfTheKeyBeginsWithAQuestion() throws Exception {
        Path file = folder.resolve("key.xlsx");
        sheets.writeKey(file);
        OfficeSchemas.assertValid(file);

        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            Sheet key = workbook.getSheetAt(0);
            assertThat(key.getRowBreaks()).isNotEmpty();
            for (int lastOfPage : key.getRowBreaks()) {
                assertThat(key.getRow(lastOfPage + 1).getCell(0).getStringCellValue())
                        .containsOnlyDigits();
            }
        }
    }
}

package pl.tariffworkbench.io.excel.tariff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.editing.TariffCellEdits;
import pl.tariffworkbench.analysis.editing.TariffColumnUnitChanger;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.file.AtomicFileWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.OfficeSchemas;

class TariffWorkbookTest {

    private final TariffVersion transit = Fixtures.version("sgt-2016");

    @TempDir
    Path folder;

    @Test
    void everyVersionComesBackUnchangedEvenInTheOtherLanguage() throws FileProblem {
        for (TariffVersion version : Fixtures.LIBRARY.versions()) {
            TariffWorkbookWriter.write(version, Fixtures.POLISH, file());

            OfficeSchemas.assertValid(file());
            assertThat(read(version)).isEqualTo(version);
        }
    }

    @Test
    void aDraftIsMarkedOnEverySheetAndPrintedPage() throws FileProblem, IOException {
        TariffWorkbookWriter.write(
                transit.withPublication(VersionOperatorAndStatus.draftOf("sgt")), Fixtures.ENGLISH, file());

        try (Workbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file())))) {
            assertThat(workbook).isNotEmpty().allSatisfy(sheet -> {
                assertThat(sheet.getRow(1).getCell(0).getStringCellValue()).contains("(draft)");
                assertThat(sheet.getHeader().getCenter()).contains("DRAFT");
            });
        }
    }

    @Test
    void numbersFormulasTextsPercentagesAndRowsAreRead() throws FileProblem, IOException {
        edit(workbook -> {
            Sheet rates = workbook.getSheetAt(0);
            workbook.setSheetName(0, "Renamed");
            rates.getRow(4).getCell(2).setCellFormula("1.5517*1.1");
            rates.getRow(4).getCell(3).setCellValue("0,17");
            rates.removeRow(rates.getRow(5));
            Row added = rates.createRow(9);
            added.createCell(0).setCellValue("=Lwówek");
            added.createCell(2).setCellValue(0.1 + 0.2);
            added.createCell(4).setCellValue("WYJŚCIE");
            format(workbook.getSheet("Connection fee").getRow(4).getCell(2), "0%")
                    .setCellValue(0.3);
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });
        TariffVersion read = read(transit);

        assertThat(read.rows("rates")).extracting(TariffRow::id).containsExactly("Kondratki", "Mallnow", "=Lwówek");
        assertThat(value(read, "rates", "Kondratki", "daily")).isEqualTo("1.70687");
        assertThat(value(read, "rates", "Kondratki", "hourly")).isEqualTo("0.1700");
        assertThat(value(read, "rates", "=Lwówek", "daily")).isEqualTo("0.3");
        assertThat(value(read, "rates", "=Lwówek", "forward")).isEqualTo("exit");
        assertThat(value(read, "connection", "A", "share")).isEqualTo("30");
    }

    @Test
    void deletingTheHintMovesNoFigureOutOfReach() throws FileProblem, IOException {
        edit(workbook -> {
            Sheet months = workbook.getSheetAt(1);
            months.getRow(4).getCell(2).setCellValue(1.9);
            months.shiftRows(3, months.getLastRowNum(), -1);
        });

        assertThat(value(read(transit), "month-coefficients", "october", "value"))
                .isEqualTo("1.9");
    }

    @Test
    void everyBadCellIsNamed() throws FileProblem, IOException {
        edit(workbook -> {
            Sheet rates = workbook.getSheetAt(0);
            rates.getRow(4).getCell(2).setCellValue("about 2");
            format(rates.getRow(5).getCell(2), "d-mmm").setCellValue(46143);
            rates.getRow(6).getCell(3).setCellValue(1e300);
            rates.createRow(7).createCell(2).setCellValue(1);
            workbook.getSheetAt(1).getRow(4).getCell(0).setCellValue("undecimber");
        });

        assertThat(refusal(transit))
                .contains(
                        "5 problems",
                        "Rates!C5: “about 2”",
                        "Rates!C6: Excel has turned",
                        "Rates!D7",
                        "Rates!A8",
                        "undecimber");
    }

    @Test
    void otherFamiliesOtherUnitsAndOtherFilesAreRefused() throws FileProblem, IOException {
        TariffVersion volume = Fixtures.version("wsg-2013");
        TariffTable rates = volume.table("rates").orElseThrow();
        TariffWorkbookWriter.write(volume, Fixtures.ENGLISH, file());

        assertThat(refusal(transit)).contains("another kind of tariff");
        assertThat(refusal(TariffColumnUnitChanger.change(
                        volume, rates, rates.column("variable").orElseThrow(), Unit.GROSZ_PER_KWH)))
                .contains("Rates!F1", "another unit");
        Files.writeString(file(), "not a workbook");
        assertThat(refusal(transit)).contains("not a tariff workbook");
    }

    private void edit(Consumer<Workbook> change) throws FileProblem, IOException {
        TariffWorkbookWriter.write(transit, Fixtures.ENGLISH, file());
        try (Workbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file())))) {
            change.accept(workbook);
            AtomicFileWriter.write(file(), workbook::write);
        }
    }

    private static Cell format(Cell cell, String format) {
        Workbook workbook = cell.getSheet().getWorkbook();
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        cell.setCellStyle(style);
        return cell;
    }

    private static String value(TariffVersion version, String table, String row, String column) {
        return version.cell(new TariffCellAddress(table, row, column))
                .map(TariffCell::value)
                .map(Fixtures.ENGLISH::value)
                .orElseThrow();
    }

    private String refusal(TariffVersion version) {
        return Fixtures.english(
                catchThrowableOfType(FileProblem.class, () -> read(version)).reason());
    }

    private TariffVersion read(TariffVersion version) throws FileProblem {
        return TariffWorkbookEditsImporter.read(file(), version, new TariffCellEdits(version), Fixtures.ENGLISH);
    }

    private Path file() {
        return folder.resolve("tariff.xlsx");
    }
}

package pl.tariffworkbench.io.excel.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.compare.ComparedPortfolio;
import pl.tariffworkbench.analysis.compare.Edits;
import pl.tariffworkbench.analysis.compare.InflationIndex;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.analysis.compare.VersionComparison;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.examples.ExampleCustomers;
import pl.tariffworkbench.io.excel.live.VariantLinesSheet;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.OfficeSchemas;
import pl.tariffworkbench.testing.SamplePortfolio;
import pl.tariffworkbench.testing.Workbooks;

class ComparisonWorkbookTest {
    @TempDir
    Path folder;

    @Test
    void aChangedFigureRepricesTheAmountsTheTotalsAndTheIndexes() throws FileProblem, IOException {
        TariffVersion draft = new Edits("gsp-2023")
                .set("rates/GIM Kawerna 1p/packages", "1000")
                .version();
        List<TariffVersion> versions = List.of(Fixtures.version("gsp-2018"), Fixtures.version("gsp-2023"), draft);
        InflationIndex prices =
                new InflationIndex(List.of(new BigDecimal("100"), new BigDecimal("125"), new BigDecimal("150")));

        try (XSSFWorkbook workbook = export(versions, SamplePortfolio.ITEMS, prices)) {
            OfficeSchemas.assertValid(folder.resolve("comparison.xlsx"));
            Workbooks.assertFormulasGiveStoredNumbers(workbook, 400);
            assertThat(workbook.getSheet("Summary").getRow(1).getCell(0).getStringCellValue())
                    .isEqualTo("Mine is a draft, not a published tariff.");
            assertThat(workbook.getSheet("Impact").getHeader().getCenter()).contains("DRAFT");
            Cell total = Workbooks.beside(workbook.getSheet("Summary"), "Net under the new version", 1);
            double exported = total.getNumericCellValue();

            Workbooks.cells(workbook).stream()
                    .filter(cell -> cell.getSheet().getSheetName().equals("Tariff figures"))
                    .filter(cell -> cell.getCellType() == CellType.NUMERIC && cell.getNumericCellValue() == 1000)
                    .forEach(cell -> cell.setCellValue(1100));

            // 50 packages for November, at a coefficient of 1.5, against 64 500 zł in 2018.
            FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
            assertThat(evaluator.evaluate(total).getNumberValue()).isCloseTo(exported + 7_500, within(1e-6));
            assertThat(evaluator
                            .evaluate(workbook.getSheet("Tables").getRow(3).getCell(4))
                            .getNumberValue())
                    .isEqualTo(1100);
            assertThat(evaluator
                            .evaluate(Workbooks.beside(workbook.getSheet("Bills over time"), "Zakład Północ", 10))
                            .getNumberValue())
                    .isCloseTo(100 * 82_500.0 / 64_500 / 1.5, within(1e-6));
        }
    }

    @Test
    void aFractionOfAPackageAndAVersionThatSharesAnIdAreStillExact() throws FileProblem, IOException {
        TariffVersion sameId = new Edits("gsp-2018")
                .set("rates/GIM Kawerna 1p/packages", "5000")
                .version()
                .withId("gsp-2018");
        Item seven = SamplePortfolio.CASE.items().get(0).withTariff("gsp-2023");
        ComparedPortfolio items = ComparedPortfolio.of(
                BilingualText.verbatim("Seven"),
                Case.EMPTY.withItems(List.of(seven.withInputs(seven.inputs().with("packages", Value.of(7))))));

        try (XSSFWorkbook workbook =
                export(List.of(Fixtures.version("gsp-2018"), sameId), items, InflationIndex.NONE)) {
            Workbooks.assertFormulasGiveStoredNumbers(workbook, 10);
            // 5 000 × 1.4 × 1.5.
            assertThat(workbook.getSheet("Impact").getRow(3).getCell(3).getNumericCellValue())
                    .isEqualTo(10_500);
        }
    }

    @Test
    void aPortfolioOverTheLimitIsExportedAsValuesAndSaysSo() throws FileProblem, IOException {
        ComparedPortfolio many = ComparedPortfolio.of(
                BilingualText.verbatim("Many"),
                Case.EMPTY.withItems(Collections.nCopies(
                        VariantLinesSheet.MOST_ITEMS + 1,
                        SamplePortfolio.CASE.items().get(0))));

        try (XSSFWorkbook workbook =
                export(Edits.shipped("gsp-2018", "gsp-2023").versions(), many, InflationIndex.NONE)) {
            Sheet impact = workbook.getSheet("Impact");
            assertThat(impact.getRow(1).getCell(0).getStringCellValue()).contains("fixed values");
            assertThat(impact.getRow(3).getCell(3).getCellType()).isEqualTo(CellType.NUMERIC);
            assertThat(workbook.getSheet("Lines")).isNull();
        }
    }

    @Test
    void everySheetOfAmountsSaysThatTheExamplesAreMadeUp() throws FileProblem, IOException {
        try (XSSFWorkbook workbook = export(Edits.shipped("gsp-2018", "gsp-2023"))) {
            assertThat(List.of("Summary", "Impact", "Causes"))
                    .allSatisfy(sheet -> assertThat(workbook.getSheet(sheet)
                                    .getRow(1)
                                    .getCell(0)
                                    .getStringCellValue())
                            .contains("made-up"));
        }
    }

    @Test
    void aSmallChangeDoesNotReadAsNone() throws FileProblem, IOException {
        VersionComparison comparison = new Edits("gsp-2018")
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
        VersionComparison comparison = new Edits("gsp-2018")
                .set("rates/GIM Kawerna 90/40 1p/packages", "5000")
                .againstParent();

        try (XSSFWorkbook workbook = export(comparison)) {
            assertThat(workbook.getSheet("Tables").getRow(4).getCell(11).getStringCellValue())
                    .startsWith("GSP 1/2018: ");
        }
    }

    private XSSFWorkbook export(VersionComparison comparison) throws FileProblem, IOException {
        return export(
                comparison.versions(),
                ExampleCustomers.under(comparison.before(), Fixtures.CALCULATOR),
                InflationIndex.NONE);
    }

    private XSSFWorkbook export(List<TariffVersion> versions, ComparedPortfolio items, InflationIndex prices)
            throws FileProblem, IOException {
        Path file = folder.resolve("comparison.xlsx");
        PortfolioComparisonResult result =
                PortfolioComparisonResult.of(versions, items, Fixtures.CALCULATOR, Progress.IGNORED);
        ComparisonWorkbook.write(result, prices, Fixtures.ENGLISH, file, Progress.IGNORED);
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
    }
}

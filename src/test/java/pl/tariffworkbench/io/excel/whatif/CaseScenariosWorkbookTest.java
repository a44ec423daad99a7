package pl.tariffworkbench.io.excel.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.wholecase.CaseRevenueByVariant;
import pl.tariffworkbench.analysis.wholecase.CaseVariantPricer;
import pl.tariffworkbench.domain.cases.CaseScenario;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.RepricingMapping;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.excel.live.VariantLinesSheet;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.OfficeSchemas;
import pl.tariffworkbench.testing.SamplePortfolio;
import pl.tariffworkbench.testing.Workbooks;

class CaseScenariosWorkbookTest {
    private static final List<CaseScenario> SCENARIOS = List.of(
            CaseScenario.UNCHANGED.withName("=1+1").withVolumesPercent(BigDecimal.TEN),
            CaseScenario.UNCHANGED.withRatesPercent(new BigDecimal("3.3")),
            CaseScenario.UNCHANGED.withTariff("gsp-2023"));

    @TempDir
    Path folder;

    @Test
    void everySumFollowsAChangedFigure() throws Exception {
        try (XSSFWorkbook workbook = export(SamplePortfolio.CASE.items())) {
            OfficeSchemas.assertValid(folder.resolve("case.xlsx"));
            Workbooks.assertFormulasGiveStoredNumbers(workbook, 400);
            assertThat(workbook.getSheetName(workbook.getActiveSheetIndex())).isEqualTo("Scenarios");

            Workbooks.cells(workbook).stream()
                    .filter(cell -> cell.getSheet().getSheetName().equals("Tariff figures"))
                    .filter(cell -> cell.getCellType() == CellType.NUMERIC && cell.getNumericCellValue() == 4300)
                    .forEach(cell -> cell.setCellValue(4400));

            // 100 zł more on 10 packages, and on 11 in the first scenario, at November's 1.5.
            FormulaEvaluator evaluator = workbook.getCreationHelper().createFormulaEvaluator();
            Cell scenario = Workbooks.beside(workbook.getSheet("Scenarios"), "=1+1", 1);
            assertThat(evaluator.evaluate(scenario).getNumberValue())
                    .isCloseTo(scenario.getNumericCellValue() + 1_650, within(1e-6));
            for (String sheet : List.of("By group", "By component", "By month")) {
                assertThat(evaluator
                                .evaluate(Workbooks.beside(workbook.getSheet(sheet), "Net total", 1))
                                .getNumberValue())
                        .isCloseTo(766_254.79, within(1e-6));
            }
        }
    }

    @Test
    void aLargeCaseIsExportedAsValuesAndAnEmptyOneAtAll() throws Exception {
        try (XSSFWorkbook workbook = export(Collections.nCopies(
                VariantLinesSheet.MOST_ITEMS + 1, SamplePortfolio.CASE.items().get(0)))) {
            assertThat(workbook.getSheet("Customers").getRow(1).getCell(0).getStringCellValue())
                    .contains("fixed values");
            assertThat(workbook.getSheet("Lines")).isNull();
        }
        try (XSSFWorkbook workbook = export(List.of())) {
            assertThat(workbook.getNumberOfSheets()).isOne();
        }
    }

    private XSSFWorkbook export(List<Item> items) throws FileProblem, IOException {
        Path file = folder.resolve("case.xlsx");
        CaseRevenueByVariant revenue = CaseRevenueByVariant.of(
                items, new CaseVariantPricer(SCENARIOS, RepricingMapping.NONE, Fixtures.CALCULATOR), Progress.IGNORED);
        CaseScenariosWorkbook.write(revenue, "Case", Fixtures.ENGLISH, file, Progress.IGNORED);
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
    }
}

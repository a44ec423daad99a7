package pl.tariffworkbench.io.excel.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.offer.OfferRateIndexation;
import pl.tariffworkbench.analysis.whatif.Studies;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.ItemScenario;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.examples.ExampleItems;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.OfficeSchemas;
import pl.tariffworkbench.testing.SamplePortfolio;
import pl.tariffworkbench.testing.Workbooks;
import pl.tariffworkbench.text.Texts;

class ItemWhatIfWorkbookTest {
    @TempDir
    Path folder;

    @Test
    void holdsEveryViewWithItsChartAndFormulasThatGiveTheStoredValues() throws Exception {
        Item item = Studies.item(
                Studies.FLEXIBLE_YEAR,
                "'scenarios': [{'name': '=1+1', 'figures': [" + Studies.DEARER_WITHDRAWAL
                        + "]}, {'inputs': {'volume': 1}}]");

        try (XSSFWorkbook workbook = export(item, Fixtures.ENGLISH)) {
            assertThat(workbook)
                    .extracting(
                            sheet -> sheet.getSheetName(),
                            sheet -> chartsOf((XSSFSheet) sheet).size())
                    .containsExactly(
                            tuple("Scenarios", 1),
                            tuple("By component", 1),
                            tuple("By line", 0),
                            tuple("By month", 1),
                            tuple("Sweep", 1),
                            tuple("Tornado", 1),
                            tuple("Lines", 0),
                            tuple("Inputs", 0),
                            tuple("Tariff figures", 0),
                            tuple("Workings", 0));
            assertThat(workbook.getSheet("Scenarios").getRow(4).getCell(1).getCellType())
                    .isEqualTo(CellType.FORMULA);
            assertThat(chartsOf(workbook.getSheet("Sweep"))
                            .get(0)
                            .getChartSeries()
                            .get(0)
                            .getSeriesCount())
                    .isEqualTo(3);
            assertThat(workbook.getSheet("Scenarios").getRow(4).getCell(1).getNumericCellValue())
                    .isEqualTo(628059.01);
            assertThat(workbook.getSheet("Scenarios").getRow(5).getCell(0).getStringCellValue())
                    .isEqualTo("=1+1");

            Workbooks.assertFormulasGiveStoredNumbers(workbook, 100);
            OfficeSchemas.assertValid(folder.resolve("study.xlsx"));
        }
    }

    @Test
    void aLineOverTwoMonthsIsSharedBetweenThemByFormula() throws Exception {
        Item fortnight = SamplePortfolio.CASE.items().get(3);

        try (XSSFWorkbook workbook = export(fortnight, Fixtures.ENGLISH)) {
            assertThat(Workbooks.beside(workbook.getSheet("By month"), "September 2018", 1)
                            .getCellFormula())
                    .contains("*5/7");
            Workbooks.assertFormulasGiveStoredNumbers(workbook, 5);
        }
    }

    @Test
    void everyRuleCanBeExportedEvenWithARefusedScenario() throws Exception {
        ItemScenario refused = new ItemScenario("", "no such version", Value.Entries.EMPTY, List.of(), List.of());
        WhatIfStudy study = WhatIfStudy.NONE.withScenarios(List.of(ItemScenario.UNCHANGED, refused));
        for (Rule rule : Fixtures.CALCULATOR.rules().rules()) {
            if (!rule.isSlow()) {
                try (XSSFWorkbook workbook = export(ExampleItems.of(rule, "1").withStudy(study), Fixtures.POLISH)) {
                    assertThat(workbook.getSheetAt(0).getRow(1).getCell(0).getStringCellValue())
                            .isEqualTo(Fixtures.POLISH.of(rule.title()));
                }
            }
        }
    }

    @Test
    void aScenarioUnderADraftMarksTheWorkbook() throws Exception {
        TariffVersion draft = Fixtures.version("gsp-2018")
                .withId("mine")
                .withName("Mine")
                .withPublication(VersionOperatorAndStatus.draftOf("gsp"));
        Item item = Studies.item(Studies.FLEXIBLE_YEAR, "'scenarios': [{'tariff': 'mine'}]");
        Path file = folder.resolve("draft.xlsx");

        new ItemWhatIfWorkbook(
                        Fixtures.CALCULATOR.withLibrary(Fixtures.LIBRARY.withOwn(draft)),
                        OfferRateIndexation.of(Case.EMPTY),
                        Fixtures.ENGLISH)
                .write(item, 0, "Study", file, Progress.IGNORED);

        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            assertThat(workbook.getSheetAt(0).getRow(2).getCell(0).getStringCellValue())
                    .startsWith("Mine is a draft");
            assertThat(workbook).allMatch(sheet -> sheet.getHeader().getCenter().contains("DRAFT"));
        }
    }

    private XSSFWorkbook export(Item item, Texts texts) throws FileProblem, IOException {
        Path file = folder.resolve("study.xlsx");
        new ItemWhatIfWorkbook(Fixtures.CALCULATOR, OfferRateIndexation.of(Case.EMPTY), texts)
                .write(item, 0, "Study", file, Progress.IGNORED);
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
    }

    private static List<XSSFChart> chartsOf(XSSFSheet sheet) {
        return sheet.getDrawingPatriarch() == null
                ? List.of()
                : sheet.getDrawingPatriarch().getCharts();
    }
}

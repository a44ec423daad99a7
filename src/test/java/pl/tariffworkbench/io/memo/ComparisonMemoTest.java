package pl.tariffworkbench.io.memo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.compare.ComparedPortfolio;
import pl.tariffworkbench.analysis.compare.Edits;
import pl.tariffworkbench.analysis.compare.InflationIndex;
import pl.tariffworkbench.analysis.compare.PortfolioComparisonResult;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.examples.ExampleCustomers;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.OfficeSchemas;
import pl.tariffworkbench.testing.SamplePortfolio;
import pl.tariffworkbench.testing.TodaysTariffs;
import pl.tariffworkbench.text.Texts;

class ComparisonMemoTest {
    private static final List<TariffVersion> SHIPPED =
            Edits.shipped("gsp-2018", "gsp-2023").versions();

    @TempDir
    Path folder;

    @Test
    void anAreasRatesHaveShortNamesAndRoomForTheRegulationsParagraph() throws Exception {
        List<TariffVersion> versions = List.of(
                TodaysTariffs.distribution(2024, "40.75", "4.411"), TodaysTariffs.distribution(2025, "50.83", "5.502"));
        ComparedPortfolio examples = ExampleCustomers.under(versions.get(0), Fixtures.CALCULATOR);

        try (XWPFDocument memo = write(versions, examples, InflationIndex.NONE, Fixtures.POLISH)) {
            assertThat(textsIn(memo, "ListBullet"))
                    .anyMatch(sentence -> sentence.contains("– Poznań: W-3.6, Zmienna:"));
            assertThat(textsIn(memo, null)).noneMatch(paragraph -> paragraph.contains("pakiet"));
            var annex = memo.getTables().get(memo.getTables().size() - 1).getRow(1);
            assertThat(annex.getCell(5).getText()).contains("2021/280");
            assertThat(annex.getCell(5).getWidth())
                    .isGreaterThan(annex.getCell(1).getWidth());
        }
    }

    @Test
    void theConclusionComesFirstAndTheHeadingsTablesAndChartsAreReal() throws Exception {
        TariffVersion draft = new Edits("gsp-2018")
                .set("rates/GIM Kawerna 1p/packages", "4730")
                .version()
                .withName("<Next> & \u0007");
        List<TariffVersion> versions = List.of(SHIPPED.get(0), SHIPPED.get(1), draft);
        InflationIndex prices = new InflationIndex(List.of(BigDecimal.ONE, BigDecimal.ONE, BigDecimal.TEN));

        try (XWPFDocument memo = write(versions, SamplePortfolio.ITEMS, prices, Fixtures.ENGLISH)) {
            assertThat(textsIn(memo, "Heading1"))
                    .containsExactly(
                            "Conclusion",
                            "What changed",
                            "What it does to customers",
                            "What causes the change",
                            "The versions over time",
                            "Assumptions and method",
                            "Sources",
                            "Annex: the rates");
            assertThat(textsIn(memo, "ListBullet"))
                    .anyMatch(sentence ->
                            sentence.contains("GSP 1/2023") && sentence.contains("Short-term coefficients"));
            assertThat(memo.getStyles().getStyle("Heading1").getName()).isEqualTo("heading 1");
            // 430 zł more on 10 packages, at November's 1.5.
            assertThat(textsIn(memo, null).get(0))
                    .contains("771 204.79 zł under <Next> &", "against 764 754.79 zł", "+6 450.00 zł (+0.8%)");
            assertThat(memo.getTables())
                    .hasSize(6)
                    .allMatch(table -> table.getRow(0).isRepeatHeader());
            assertThat(memo.getCharts()).hasSize(3);
            assertThat(memo.getHeaderList().get(0).getText()).contains("DRAFT");
        }
    }

    @Test
    void madeUpCustomersAreNamedAsSuchInTheVerdictAndOverEachTableOfAmounts() throws Exception {
        ComparedPortfolio examples = ExampleCustomers.under(SHIPPED.get(0), Fixtures.CALCULATOR);

        try (XWPFDocument memo = write(SHIPPED, examples, InflationIndex.NONE, Fixtures.POLISH)) {
            assertThat(textsIn(memo, null).get(0)).contains("dla fikcyjnych klientów", "+11,4%");
            assertThat(textsIn(memo, "Caption"))
                    .filteredOn(caption -> !caption.contains("Stawki"))
                    .hasSize(3)
                    .allMatch(caption -> caption.contains("fikcyjn"));
            assertThat(textsIn(memo, "Heading2")).contains("Pozycje pominięte w sumach");
            assertThat(memo.getHeaderList()).isEmpty();
        }
    }

    @Test
    void anEmptyPortfolioAndEqualVersionsStillMakeAMemo() throws Exception {
        ComparedPortfolio none = ComparedPortfolio.of(BilingualText.verbatim("Empty"), Case.EMPTY);

        try (XWPFDocument memo =
                write(Edits.shipped("cmc-2013", "cmc-2013").versions(), none, InflationIndex.NONE, Fixtures.ENGLISH)) {
            assertThat(textsIn(memo, "ListBullet"))
                    .contains(
                            "Empty: no item has an amount under both versions.",
                            "The two versions hold the same figures.");
            assertThat(memo.getTables()).isEmpty();
        }
    }

    private static List<String> textsIn(XWPFDocument memo, String style) {
        return memo.getParagraphs().stream()
                .filter(paragraph -> Objects.equals(paragraph.getStyle(), style))
                .map(paragraph -> Fixtures.plain(paragraph.getText()))
                .toList();
    }

    private XWPFDocument write(
            List<TariffVersion> versions, ComparedPortfolio items, InflationIndex prices, Texts texts)
            throws FileProblem, IOException {
        Path file = folder.resolve("memo.docx");
        ComparisonMemo.write(
                PortfolioComparisonResult.of(versions, items, Fixtures.CALCULATOR, Progress.IGNORED),
                prices,
                LocalDate.of(2026, 6, 10),
                texts,
                file);
        OfficeSchemas.assertValid(file);
        return new XWPFDocument(new ByteArrayInputStream(Files.readAllBytes(file)));
    }
}

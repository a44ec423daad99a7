package pl.tariffworkbench.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.text.Language;

class CompareJourneyTest extends Journey {

    @Test
    void anAnalystReadsWhatChangedForWhomAndWhy() {
        start(Language.ENGLISH);
        clickOn("#go-compare");
        waitForJobs();
        assertThat(allShown("#compare-changes"))
                .contains("+2.8% per MWh (nominal −79.4%)", "withdrawn: GIM Kawerna 90/40 1p");
        assertThat(allShown("#compare-bars")).contains("+73.6%", "−15.9%");

        clickOn("#page-tables");
        assertThat(allShown("#compare-heat-map"))
                .contains("4 300 → 884", "▲ +2.8% per MWh (+0.12)", "nominal −79.4%", "withdrawn");
        clickOn("nominal −79.4%");
        assertThat(shown("#compare-figure"))
                .contains(
                        "A package held 1 000 MWh and now holds 200 MWh",
                        "GSP 1/2023: printed (§ 5.2)",
                        "884 × 0.33 ÷ 1.46");
        clickOn("Short-term coefficients").clickOn("#compare-changes-only");
        assertThat(shown("#compare-hidden")).contains("48 assumed or unknown figures");

        clickOn("#page-impact").clickOn("#impact-filter-not-priced").clickOn("Importer, 90/40 packages at Kawerna");
        assertThat(shown("#impact-item")).contains("It has no group “GIM Kawerna 90/40 1p”");

        clickOn("#page-causes").clickOn("#language-pl");
        assertThat(allShown("#impact-waterfall")).contains("+72 000,00 zł", "Zmiana łącznie");
        assertThat(allShown("#impact-assumptions")).contains("Moce zatłaczania i odbioru w pakiecie");
    }

    @Test
    void anAnalystEntersNextYearsRatesAndAfterARestartComparesThemWithTheirParent() throws IOException {
        start(Language.POLISH);
        enterNextYearsRates();

        start(Language.ENGLISH);
        clickOn("#go-tariffs").clickOn("#open-my-gsp-2027");
        assertThat(allShown("#tariff-grid")).contains("928", "917", "700.5", "2.60", "3.80");
        Item booking = Fixtures.item("'rule': 'storage.booking', 'tariff': 'my-gsp-2027', 'group': 'GIM Kawerna 1p',"
                + " 'term': 'monthly', 'from': '2027-11-01', 'to': '2027-11-30', 'packages': 10");
        assertThat(workbench.calculator().settle(booking).outcome().net().zloty())
                .isEqualByComparingTo("13920");

        clickOn("#go-compare");
        waitForJobs();
        assertThat(allShown("#compare-old")).contains("GSP 1/2023");
        assertThat(allShown("#compare-new")).contains("GSP 2027");
        // Eight package rates were raised, and six other rates pasted.
        assertThat(allShown("#compare-changes"))
                .contains("Of 50 rates that can be compared, 14 rise, 0 fall and 36 stay");
        clickOn("#page-tables").clickOn("#compare-changes-only");
        assertThat(allShown("#compare-heat-map"))
                .contains("884 → 928", "▲ +5.0% (+44)", "1.46 → 1.50")
                .doesNotContain("2pe");

        Path file = folder.resolve("board.xlsx");
        user.willPick(file);
        clickOn("#compare-export");
        waitForJobs();
        try (XSSFWorkbook workbook = new XSSFWorkbook(Files.newInputStream(file))) {
            // The importer's 250 packages for 12 months, at 44 zł more.
            assertThat(workbook.getSheet("Causes").getRow(4).getCell(3).getNumericCellValue())
                    .isEqualTo(132_000);
        }
        assertThat(user.problems()).isEmpty();
    }

    @Test
    void aWideTableKeepsItsNamesInView() {
        start(Language.ENGLISH);
        clickOn("#go-compare");
        interact(() -> lookup("#compare-old").<TariffVersion>queryComboBox().setValue(Fixtures.version("wsg-2013")));
        clickOn("#page-tables").clickOn("Tariff groups");
        double atFirst = bounds(lookup("W-1.1").queryLabeled()).query().getMinX();

        type(KeyCode.TAB, 2).type(KeyCode.RIGHT, 10);

        assertThat(shown("#compare-figure")).contains("W-1.1, Readings a year");
        assertThat(bounds(lookup("W-1.1").queryLabeled()).query().getMinX()).isCloseTo(atFirst, within(1.0));
    }

    private void enterNextYearsRates() {
        clickOn("#go-tariffs");
        user.willAnswer("GSP 2027");
        clickOn("#copy-gsp-2023");

        clickOn("#cell-1-1");
        user.copy("1,5\t2,6\t1,9\r\n3\t5,2\t3,8\r\n");
        push(KeyCode.CONTROL, KeyCode.V);
        assertThat(allShown("#cell-1-1")).contains("1,46 →", "1,50");

        clickOn("#cell-0-0");
        push(KeyCode.CONTROL, KeyCode.SPACE);
        user.willAnswer("5");
        clickOn("#raise");
        assertThat(allShown("#cell-0-0")).contains("928");

        clickOn("#cell-3-0").write("9170", 0).type(KeyCode.ENTER);
        assertThat(allShown("#findings")).contains("GIM Kawerna 2p", "9 170");
        push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(shown("#findings-caption")).isEqualTo(text("editor.findings.none"));

        // Still being typed when Save is pressed.
        clickOn("#cell-6-0").write("700,5", 0);
        push(KeyCode.CONTROL, KeyCode.S);
        assertThat(shown("#version-state")).isEqualTo(text("version.status.draft"));
    }
}

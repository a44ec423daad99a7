package pl.tariffworkbench.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.analysis.compare.Edits;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.tariff.TariffStore;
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

        clickOn("#compare-tab-tables");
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

        clickOn("#compare-tab-impact")
                .clickOn("#impact-filter-not-priced")
                .clickOn("Importer, 90/40 packages at Kawerna");
        assertThat(shown("#impact-item")).contains("It has no group “GIM Kawerna 90/40 1p”");

        clickOn("#compare-tab-causes").clickOn("#language-pl");
        assertThat(allShown("#impact-waterfall")).contains("+72 000,00 zł", "Zmiana łącznie");
        assertThat(allShown("#impact-assumptions")).contains("Moce zatłaczania i odbioru w pakiecie");
    }

    @Test
    void aStoredVersionIsComparedWithItsParentAfterARestartAndExported() throws FileProblem, IOException {
        start(Language.ENGLISH);
        TariffVersion raised = new Edits("gsp-2023")
                .set("rates/GIM Kawerna 1p/packages", "928.20")
                .version();
        new TariffStore(workbench.desktop().folder(), workbench.warnings()).save(raised);

        start(Language.ENGLISH);
        clickOn("#go-compare");
        waitForJobs();
        assertThat(allShown("#compare-changes")).contains("884 → 928.20 zł/month, +5.0%");

        Path file = folder.resolve("board.xlsx");
        user.willPick(file);
        clickOn("#compare-export");
        waitForJobs();
        try (XSSFWorkbook workbook = new XSSFWorkbook(Files.newInputStream(file))) {
            // 250 packages for 12 months, at 44.20 zł more.
            assertThat(workbook.getSheet("Causes").getRow(4).getCell(3).getNumericCellValue())
                    .isEqualTo(132_600);
        }
    }
}

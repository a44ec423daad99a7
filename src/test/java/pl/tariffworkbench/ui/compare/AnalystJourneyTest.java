package pl.tariffworkbench.ui.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.testing.Tables;
import pl.tariffworkbench.text.Language;

class AnalystJourneyTest extends Journey {

    @Test
    void importsBookingsSolvesForARevenueComparesThreeVersionsAndSavesTheMemo() throws IOException {
        start(Language.ENGLISH);
        clickOn("#go-what-if").clickOn("#mode-case");
        user.willPick(Tables.BOOKINGS);
        clickOn("#import-portfolio");
        waitUntil(() -> lookup("#import-open").tryQuery().isPresent());
        waitForJobs();
        clickOn("#import-open");
        targetWindow(stage());
        waitForJobs();

        fill("#case-volumes", "100");
        waitForJobs();
        assertThat(shown("#case-figure-0")).isEqualTo("764 754.79 zł");
        assertThat(shown("#case-detail-1")).contains("+100.00%");

        assertNothingClipped();

        clickOn("#mode-goal");
        fill("#goal-revenue", "850 000");
        waitUntil(() -> !lookup("#goal-save").query().isDisabled());
        assertThat(shown("#goal-verdict")).contains("under the target of 850 000.00 zł", "§ 9(3)");
        assertNothingClipped();
        String earned = shown("#goal-earned");
        assertThat(earned).startsWith("849 ");
        clickOn("#goal-save");
        waitForJobs();

        clickOn("#compare-add-version").clickOn("GSP 1/2023");
        waitForJobs();
        fill("#price-level-0", "100");
        fill("#price-level-1", "125");
        fill("#price-level-2", "200");
        assertThat(shown("#impact-new")).isEqualTo(earned);
        clickOn("#history-rates").clickOn("#history-real-index");
        // 4.42 zł against 4.30 zł for a MWh, with prices a quarter higher.
        assertThat(allShown("#history-table")).contains("82.2");

        Path file = folder.resolve("memo.docx");
        user.willPick(file);
        clickOn("#compare-memo");
        waitForJobs();
        try (XWPFWordExtractor memo = new XWPFWordExtractor(new XWPFDocument(Files.newInputStream(file)))) {
            assertThat(Fixtures.plain(memo.getText()))
                    .contains(
                            "GSP 1/2018 → GSP 1/2023 → GSP 1/2018 for 850 000 zł (draft)",
                            earned,
                            "Ciepłownia",
                            "In real terms")
                    .doesNotContain("made-up");
        }

        clickOn("#page-impact").doubleClickOn("Huta");
        waitUntil(() -> lookup("#workings").tryQuery().isPresent());
        assertThat(allShown("#workings")).contains("54 610.50 zł", "(draft)");
        assertThat(user.problems()).isEmpty();
    }
}

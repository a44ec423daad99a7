package pl.tariffworkbench.ui.quote;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.testing.Workbooks;
import pl.tariffworkbench.text.Language;

class QuoteJourneyTest extends Journey {

    @ParameterizedTest
    @EnumSource(Language.class)
    void fromTheWizardToAWorkbookWithTheSameTotal(Language language) throws Exception {
        start(language);
        fill("#customer", "Ciepłownia Północ");
        clickOn("GSP 1/2018").clickOn("#next").clickOn("GIM Sanok");
        clickOn("#next").clickOn(text("quote.unit.storage-years"));
        clickOn("#next").clickOn(text("storage.form.flexible"));
        fill("#volume", "20 000");
        fill("#injection", "7,5");
        fill("#withdrawal", "18");
        // 2027/28 has a leap day: the worked case's 628 059.01, plus 24 h × (7.5 × 2.63 + 18 × 1.35).
        assertThat(shown("#running-net")).isEqualTo(inLanguage("629 115.61 zł", language));

        clickOn("#next");
        assertThat(shown("#review-gross")).isEqualTo(inLanguage("773 812.20 zł", language));
        assertThat(shown("#review-per-mwh")).isEqualTo(inLanguage("31.46 zł/MWh", language));
        assertThat(allShown("#lines")).contains("Sv × Vc × T ÷ Tm", "20 000 MWh × 384 h ÷ 720 h", "5.1.4");
        assertThat(allShown(".notices")).contains(text("storage.reading.partMonth"));

        clickOn("#lines .outcome").type(KeyCode.DOWN);
        assertThat(allShown("#lines")).contains("Smz × Mz × T").doesNotContain("Sv × Vc");

        Path saved = folder.resolve("quote.json");
        user.willPick(saved);
        clickOn("#save");
        assertThat(CaseFile.read(saved).customer()).isEqualTo("Ciepłownia Północ");
        assertThat(Fixtures.CALCULATOR.totals(CaseFile.read(saved)).net().zloty())
                .isEqualTo("629115.61");

        Path workbook = folder.resolve("quote.xlsx");
        user.willPick(workbook);
        clickOn("#export");
        waitForJobs();
        assertThat(recalculated(workbook, "Total_net")).isEqualTo("629115.61");
        assertThat(recalculated(workbook, "Total_gross")).isEqualTo("773812.20");
        assertThat(user.problems()).isEmpty();
    }

    @Test
    void theLanguageChangesLiveAndKeepsTheAnswers() {
        start(Language.POLISH);
        clickOn("GSP 1/2018").clickOn("#step-quantities").clickOn("Pakiet elastyczny");
        fill("#injection", "1,856");

        clickOn("#language-en");

        assertThat(shown("#injection")).isEqualTo("1.856");
        assertThat(allShown(".page")).contains("For this volume: from 1.700 to 8.640 MWh/h.");
    }

    @Test
    void aProblemStandsBesideItsFieldWithTheClause() {
        start(Language.ENGLISH);
        clickOn("GSP 1/2018").clickOn("#step-quantities").clickOn("Flexible package");

        fill("#injection", "9");

        assertThat(allShown(".form")).contains("it must be from 1.700 to 8.640 MWh/h. (§ 3.3.1.3)");
    }

    @Test
    void worksByKeyboardAndAsksBeforeClosing() {
        start(Language.ENGLISH);
        write("Huta", 0).type(KeyCode.ENTER);
        type(KeyCode.TAB, KeyCode.ENTER);
        assertThat(allShown(".page")).contains("For how long?");
        type(KeyCode.ENTER);
        write("25", 0);
        assertThat(allShown(".side-panel")).contains("Long-term", "Packages 25");
        assertThat(workbench.openCase().get().customer()).isEqualTo("Huta");
        assertThat(allShown(".side-panel")).contains("GIM Sanok 1p");

        user.willCancel();
        push(KeyCode.CONTROL, KeyCode.Q);
        assertThat(stage().isShowing()).isTrue();

        user.willAnswer("shell.unsaved.discard");
        push(KeyCode.CONTROL, KeyCode.Q);
        assertThat(stage().isShowing()).isFalse();
    }

    private static String inLanguage(String amount, Language language) {
        return amount.replace('.', language.decimalMark());
    }

    private static BigDecimal recalculated(Path file, String name) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            CellValue value =
                    workbook.getCreationHelper().createFormulaEvaluator().evaluate(Workbooks.named(workbook, name));
            return Money.rounded(BigDecimal.valueOf(value.getNumberValue())).zloty();
        }
    }
}

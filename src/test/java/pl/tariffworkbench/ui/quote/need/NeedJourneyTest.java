package pl.tariffworkbench.ui.quote.need;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.text.Language;

class NeedJourneyTest extends Journey {

    @Test
    void aDayThatCannotBeReadStaysWithItsMessage() {
        start(Language.ENGLISH);
        clickOn("#from-need");

        fill("#need-to", "31.02.2019");
        type(KeyCode.TAB);

        assertThat(shown("#need-to")).isEqualTo("31.02.2019");
        assertThat(shown("#need-problem")).isEqualTo(text("need.correctFirst"));
    }

    @Test
    void theWorkbookFromTheNeedPageIsOfTheMixInView() {
        start(Language.ENGLISH);
        clickOn("#from-need");
        waitForJobs();
        String inView = shown("#need-net");
        Path file = folder.resolve("quote.xlsx");

        user.willPick(file);
        push(KeyCode.CONTROL, KeyCode.E);
        waitForJobs();

        assertThat(file).exists();
        assertThat(shown("#review-net")).isEqualTo(inView);
    }

    @Test
    void fromANeedToThePdf() throws Exception {
        start(Language.POLISH);
        fill("#customer", "Ciepłownia Północ");
        clickOn("#from-need");
        clickOn("#need-facility").clickOn("PMG Wierzchowice");
        fill("#need-withdrawal", "dużo");
        assertThat(shown("#need-problem")).isEqualTo(text("need.correctFirst"));

        clickOn("#language-en");
        fill("#need-withdrawal", "14");
        waitForJobs();
        assertThat(shown("#need-net")).isEqualTo("401 654.59 zł");
        assertThat(shown("#need-saving")).isEqualTo("74 613.41 zł (15.7%)");
        assertThat(allShown("#need-options")).contains("476 268.00", "166.7 / 35.7", "40 days", "At GIM Sanok");
        waitUntil(() -> Files.exists(folder.resolve("home/need.json")));
        clickOn("#need-option-1");
        assertThat(allShown("#need-bookings")).contains("13 packages").doesNotContain("Proven cheapest");

        clickOn("#need-use-0");
        assertThat(shown("#review-net")).isEqualTo("401 654.59 zł");
        clickOn("#step-quantities");
        assertThat(shown("#packages")).isEqualTo("2");

        clickOn("#step-review").clickOn("#pdf");
        fill("#send-number", "7/26");
        fill("#send-address", "Gdańsk");
        type(KeyCode.TAB);
        assertThat(shown("#send-address")).isEqualTo("Gdańsk");
        fill("#send-seller", "Źródło");
        Path file = folder.resolve("quote.pdf");
        user.willPick(file);
        clickOn("#send-save");
        waitForJobs();

        assertThat(lookup("#send-preview").queryAs(ImageView.class).getImage()).isNotNull();
        assertThat(shown("#send-net")).isEqualTo("401 654.59 zł net");
        assertThat(user.problems()).isEmpty();
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(Fixtures.plain(new PDFTextStripper().getText(pdf)))
                    .contains("Źródło", "Quote no. 7/26", "Ciepłownia Północ", "10 Jun 2026", "401 654.59 zł");
        }
    }
}

package pl.tariffworkbench.ui.quote;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.testing.Offers;
import pl.tariffworkbench.text.Language;

class OfferJourneyTest extends Journey {

    @Test
    void fromACallToThreeOptionsAndTwoRevisions() throws Exception {
        start(Language.ENGLISH);
        write("Ciepłownia Północ", 0);
        clickOn("#from-need");
        fill("#need-from", "December");
        fill("#need-to", "February");
        fill("#need-withdrawal", "60 MWh/h");
        fill("#need-volume", "50 GWh");
        waitForJobs();
        assertThat(shown("#need-summary"))
                .contains("50 000 MWh", "60 MWh/h from 1 Dec 2026 to 28 Feb 2027", "1 Jul 2026");
        assertNothingClipped();

        clickOn("#need-use");
        waitForJobs();
        List<String> nets = List.of(shown("#option-0-net"), shown("#option-1-net"), shown("#option-2-net"));
        assertThat(shown("#option-1-contracts")).isEqualTo("1");
        assertNothingClipped();

        clickOn("#options-send");
        Path first = send("first.pdf");
        assertThat(Offers.textOf(first))
                .contains(
                        "Quote no. OF/2026/001",
                        "Ciepłownia Północ",
                        "Net, zł " + String.join(" ", nets),
                        "Net per MWh asked for",
                        "Options A, B. The store is filled in the winter season")
                .doesNotContain("DRAFT", "revision");
        assertThat(lookup(".preview-page").queryAll()).hasSizeGreaterThan(1);
        clickOn("#send-summary");
        waitForJobs();
        assertThat(Fixtures.plain(user.paste().orElseThrow())).contains(nets).contains("valid until 24 Jun 2026");
        assertNothingClipped();

        clickOn("#page-options").clickOn("#option-recommend-1");
        assertThat(shown("#quote-standing")).isEqualTo("OF/2026/001 · revision 2 · Draft");
        push(KeyCode.CONTROL, KeyCode.S);
        push(KeyCode.CONTROL, KeyCode.P);
        assertThat(Offers.textOf(send("second.pdf")))
                .contains("OF/2026/001, revision 2", "Option B is now the recommended one.");

        clickOn("#page-archive");
        fill("#archive-search", "cieplownia");
        waitForJobs();
        assertThat(allShown("#archive-table"))
                .contains("Superseded", "Sent", "14 days left", nets.get(0), nets.get(1))
                .doesNotContain("Draft");
        assertNothingClipped();
        clickOn("Superseded").clickOn("#archive-open");
        waitForJobs();
        assertThat(shown("#quote-standing")).contains("revision 1");
        assertThat(workbench.openCase().get().options().recommended()).isZero();
        assertThat(user.problems()).isEmpty();
    }

    private Path send(String name) {
        waitForJobs();
        Path file = folder.resolve(name);
        user.willPick(file);
        clickOn("#send-save");
        waitForJobs();
        return file;
    }
}

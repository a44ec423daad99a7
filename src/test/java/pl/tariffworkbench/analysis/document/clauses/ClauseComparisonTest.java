package pl.tariffworkbench.analysis.document.clauses;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.document.typeset.TextDocumentReader;
import pl.tariffworkbench.testing.document.GasTariff;
import pl.tariffworkbench.testing.document.TestDocument;

class ClauseComparisonTest {

    private static final String OLD = """
            4. Zasady rozliczeń
            4.1. Okresem rozliczeniowym jest miesiąc gazowy.
            4.2. Za przekroczenie mocy umownej pobiera się 3-krotność stawki opłaty stałej.
            4.3. Odczytu układu pomiarowo-rozliczeniowego dokonuje Operator w obecności odbiorcy.
            4.4. Faktury wysyła się pocztą.
            """;

    @TempDir
    Path folder;

    @Test
    void tellsAddedRemovedRenumberedAndRewordedClausesApart() throws Exception {
        ClauseComparison comparison = compare(text(OLD), text("""
                4. Zasady rozliczeń
                4.1. Okresem rozliczeniowym jest miesiąc gazowy.
                4.2. Ilość gazu przelicza się na kilowatogodziny.
                4.3. Za przekroczenie mocy umownej pobiera się 6-krotność stawki opłaty stałej.
                4.4. Odczytu układu pomiarowo-rozliczeniowego dokonuje Operator w obecności odbiorcy.
                """));

        assertThat(comparison.changes())
                .extracting(change -> change.number() + " " + change.kinds())
                .containsExactly("4.2 [ADDED]", "4.3 [RENUMBERED, REWORDED]", "4.4 [REMOVED]", "4.4 [RENUMBERED]");
        assertThat(comparison.changes().get(1).runs())
                .extracting(run -> run.edit() + " " + run.text())
                .containsExactly(
                        "KEPT Za przekroczenie mocy umownej pobiera się",
                        "DELETED 3-krotność",
                        "INSERTED 6-krotność",
                        "KEPT stawki opłaty stałej.");
        assertThat(comparison.unchanged()).isEqualTo(2);
    }

    @Test
    void ignoresLineBreaksHyphenationAndPageHeaders() throws Exception {
        ParsedDocument reprinted = new TestDocument()
                .header("Biuletyn Branżowy URE Nr 87/2015")
                .text(
                        "4. Zasady rozliczeń\n4.1. Okresem rozlicze-\nniowym jest miesiąc gazowy.\n4.2. Za przekroczenie mocy umow-")
                .pageBreak()
                .text("nej pobiera się 3-\nkrotność stawki opłaty stałej.\n4.3. Odczytu układu pomiarowo-")
                .text("-rozliczeniowego dokonuje Operator w obecności\nodbiorcy.\n4.4. Faktury wysyła się pocztą.")
                .read(folder, TestDocument.Format.RULED_PDF);

        ClauseComparison comparison = compare(text(OLD), reprinted);

        assertThat(comparison.changes()).isEmpty();
        assertThat(comparison.unchanged()).isEqualTo(5);
    }

    @Test
    void ignoresTheHeadersThatACopiedTextStillHolds() throws Exception {
        String stamp = "\n%d\nBIULETYN BRANŻOWY URE\nPaliwa gazowe\n";
        String copied = OLD.replace("jest ", "jest" + stamp.formatted(7))
                .replace("umownej ", "umownej" + stamp.formatted(8))
                .replace("dokonuje ", "dokonuje" + stamp.formatted(9));

        assertThat(compare(text(OLD), text(copied)).changes()).isEmpty();
    }

    @Test
    void findsNoChangeBetweenThePdfAndTheWordFileOfOneTariff() {
        ClauseComparison comparison = compare(
                GasTariff.sixAreas().read(folder, TestDocument.Format.RULED_PDF),
                GasTariff.sixAreas().read(folder, TestDocument.Format.DOCX));

        assertThat(comparison.changes()).isEmpty();
        assertThat(comparison.unchanged()).isEqualTo(15);
    }

    @Test
    void comparesPolishLettersUnlessTextRecognitionLostThem() throws Exception {
        String printed = "1.1. Stawka wynosi 3 zł." + " Opłatę nalicza się za usługę.".repeat(60);
        String recognised = "1.1. Stawka wynosi 6 zt." + " Optate nalicza sie za ustuge.".repeat(60);

        assertThat(compare(text(recognised), text(printed)).changes().get(0).runs())
                .filteredOn(run -> run.edit() != ClauseChange.Edit.KEPT)
                .extracting(ClauseChange.Run::text)
                .containsExactly("6", "3");
        assertThat(compare(text(printed), text(printed.replace("usługę", "usługi")))
                        .changes())
                .hasSize(1);
    }

    @Test
    void anAmendmentRemovesNothingThatItLeavesOut() throws Exception {
        ClauseComparison comparison =
                compare(text(OLD), text("1. Pkt 4.4 otrzymuje brzmienie:\n„4.4. Faktury wysyła się elektronicznie.”"));

        assertThat(comparison.isPartial()).isTrue();
        assertThat(comparison.changes())
                .extracting(change -> change.number() + " " + change.kinds())
                .containsExactly("4.4 [REWORDED]");
    }

    private static ClauseComparison compare(ParsedDocument older, ParsedDocument newer) {
        return ClauseComparison.between(older, newer, Progress.IGNORED);
    }

    private static ParsedDocument text(String text) throws Exception {
        return TextDocumentReader.read(text, Progress.IGNORED);
    }
}

package pl.tariffworkbench.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.junit.jupiter.api.Test;
import org.testfx.util.NodeQueryUtils;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.testing.document.GasTariff;
import pl.tariffworkbench.testing.document.TestDocument;
import pl.tariffworkbench.text.ClauseCitationSpan;
import pl.tariffworkbench.text.Language;

class DocumentJourneyTest extends Journey {

    private static final String BILL = """
            'rule': 'distribution.supply', 'operator': 'psg', 'area': 'Warszawski', 'group': 'W-3.6',
            'from': '2026-01-01', 'to': '2026-01-31', 'quantities': {'2026-01': 1000}""";

    @Test
    void analystGoesFromAPublicationToAPublishedVersionAndFromALineBackToItsPage() {
        start(Language.ENGLISH);
        user.willPick(GasTariff.sixAreas().write(folder, "PSG 14", TestDocument.Format.RULED_PDF));
        clickOn("#go-tariffs").clickOn("#new-version").clickOn("#from-document");
        waitUntil(() -> lookup("#review").tryQuery().isPresent());
        waitForJobs();
        assertThat(shown("#review-status")).isEqualTo("Accepted: 0. To review: 6.");
        assertThat(lookup("#review .source-mark").queryAll()).hasSize(1);
        assertNothingClipped();

        for (GasTariff.Area area : GasTariff.AREAS) {
            assertThat(allShown("#review-grid")).contains(area.variable().replace(',', '.'));
            clickOn("#review-accept");
        }
        user.willAnswer("PSG 14");
        clickOn("#review-create");
        waitForJobs();

        targetWindow(stage()).clickOn("#publish-version");
        assertThat(shown("#version-title-field")).isEqualTo("TARYFA NR 14 DLA USŁUG DYSTRYBUCJI PALIW GAZOWYCH");
        fill("#version-from-field", "2026-01-01");
        clickOn("#confirm-all").clickOn("#publish");
        assertThat(shown("#version-state")).isEqualToIgnoringCase("published");

        interact(() ->
                workbench.openCase().replace(Case.EMPTY.withItems(List.of(Fixtures.item(BILL))), Optional.empty()));
        clickOn("#go-what-if");
        waitForJobs();
        // 1 000 kWh at 3.919 gr.
        clickOn(inView(node ->
                node instanceof Label label && Fixtures.plain(label.getText()).equals("39.19 zł")));
        clickOn(inView(node -> node instanceof Hyperlink link && link.getText().startsWith("3.919")));
        waitUntil(() -> lookup("#document-viewer").tryQuery().isPresent());
        waitForJobs();

        assertThat(shown("#document-page-number")).isEqualTo("4");
        assertThat(markedWords()).isEqualTo("3,919");
        assertThat(lookup("#document-sheet")
                        .lookup((Node node) -> node instanceof ImageView)
                        .<ImageView>query()
                        .getImage())
                .isNotNull();
        assertThat(user.problems()).isEmpty();
    }

    @Test
    void analystAttachesTwoTextsAndSeesWhichClausesChanged() throws IOException {
        start(Language.ENGLISH);
        clickOn("#go-compare").clickOn("#page-clauses");
        user.willPick(Files.writeString(folder.resolve("old.txt"), "5. Rozliczenia\n5.1 Okresem jest miesiąc gazowy."));
        clickOn("#attach-gsp-2018");
        waitForJobs();
        user.willPick(Files.writeString(folder.resolve("new.txt"), "5. Rozliczenia\n5.1 Okresem jest kwartał gazowy."));
        clickOn("#attach-gsp-2023");
        waitUntil(() -> shown("#clause-summary").contains("Reworded: 1"));

        assertThat(lookup("#clause-words .deleted").queryText().getText()).isEqualTo("miesiąc ");
        assertThat(lookup("#clause-words .inserted").queryText().getText()).isEqualTo("kwartał ");
        assertNothingClipped();

        clickOn("#clause-after");
        waitUntil(() -> lookup("#document-viewer").tryQuery().isPresent());
        assertThat(shown("#document-version")).startsWith("GSP 1/2023");
    }

    @Test
    void trainerClicksAFigureOfALessonAndIsToldItsPublication() {
        start(Language.ENGLISH);
        clickOn("#go-learn");
        waitForJobs();
        for (int step = 0;
                step < 5 && lookup(".excerpt-figure.in-use").tryQuery().isEmpty();
                step++) {
            clickOn("#step-next");
        }

        user.willCancel();
        clickOn(".excerpt-figure.in-use");
        user.willCancel();
        clickOn("#step-clause");

        assertThat(user.questions())
                .hasSize(2)
                .allSatisfy(question -> assertThat(question).contains("No document is attached", "§"));
    }

    @Test
    void aClauseInTheGlossaryOpensItsDocument() {
        start(Language.POLISH);
        push(KeyCode.SHORTCUT, KeyCode.G);
        waitUntil(() -> lookup("#glossary-entry .citation").tryQuery().isPresent());
        Hyperlink citation = lookup("#glossary-entry .citation").query();

        user.willCancel();
        clickOn(citation);

        assertThat(citation.getAccessibleText()).startsWith("pkt");
        assertThat(user.questions())
                .singleElement()
                .asString()
                .contains(ClauseCitationSpan.allIn(citation.getAccessibleText())
                        .get(0)
                        .clause());
    }

    private Node inView(Predicate<Node> wanted) {
        return lookup(wanted).match(NodeQueryUtils.isVisible()).query();
    }

    /** What the attached PDF prints under the mark on the screen. */
    private String markedWords() {
        ParsedDocument document = TestDocument.read(folder.resolve("PSG 14.pdf"));
        Rectangle mark = lookup("#document-viewer .source-mark").query();
        double scale = lookup("#document-sheet").<Region>query().getWidth()
                / document.page(4).width();
        PageRectangle box = new PageRectangle(
                mark.getX() / scale,
                mark.getY() / scale,
                (mark.getX() + mark.getWidth()) / scale,
                (mark.getY() + mark.getHeight()) / scale);
        return TestDocument.wordsAt(document, List.of(new PageRegion(4, box)));
    }
}

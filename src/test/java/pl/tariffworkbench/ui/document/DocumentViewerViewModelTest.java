package pl.tariffworkbench.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.io.document.pdf.PdfPageImage;
import pl.tariffworkbench.io.tariff.ShippedTariffs;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.TodaysTariffs;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.testing.document.TestDocument;
import pl.tariffworkbench.ui.state.Workbench;

class DocumentViewerViewModelTest {

    private static final TariffVersion GSP = Fixtures.version("gsp-2018");
    private static final String TEXT = """
            5. ZASADY ROZLICZEŃ
            5.1 Okresem rozliczeniowym jest miesiąc gazowy.
            5.2 STAWKI OPŁAT
            GIM Kawerna 1p 4 300
            GIM Sanok 1pe 1,01 2,63 1,35
            MZW1pe 1,01 2,71 1,47
            \f7.2 BONIFIKATY
            7.2.1 Przysługują bonifikaty za niedotrzymanie stan-
            dardów:
            a) za odmowę informacji,
            b) za zwłokę w usuwaniu
            awarii,
            c) za brak powiadomienia.
            """;

    @TempDir
    Path folder;

    private final ScriptedUser user = new ScriptedUser();
    private Workbench workbench;
    private DocumentViewerViewModel viewer;

    @BeforeEach
    void start() {
        workbench = Workbenches.windowless(folder, user);
        viewer = new DocumentViewerViewModel(workbench, () -> {});
    }

    @Test
    void withNoDocumentItNamesThePublicationAndOffersToAttachOne() throws IOException {
        user.willAnswer("document.attach");
        user.willPick(Files.writeString(folder.resolve("gsp.txt"), TEXT));

        viewer.openClause(GSP, "5.1");

        assertThat(user.questions()).singleElement().asString().contains("URE bulletin 23/2018", "§ 5.1");
        assertThat(marked()).isEqualTo("5.1 Okresem rozliczeniowym jest miesiąc gazowy.");
    }

    @Test
    void doesNotAskForTheTariffToShowAnotherAct() {
        viewer.openClause(GSP, "89 Dz.U. 2026/412");

        assertThat(user.questions()).singleElement().asString().contains("89 Dz.U. 2026/412 is a provision of the law");
    }

    @Test
    void aSectionOfTheRegulationOpensTheTariffsClauseOnItsSubject() throws IOException {
        user.willAnswer("document.attach");
        user.willPick(Files.writeString(folder.resolve("psg.txt"), """
                1.4. Taryfa określa wzory opłat za dystrybucję dla mocy nie większej niż 110 kWh/h.
                5.3.1. Opłatę za dystrybucję nalicza się co miesiąc.
                5.3.2. Dla mocy nie większej niż 110 kWh/h opłatę za dystrybucję daje wzór:
                5.3.3. Dla mocy większej niż 110 kWh/h opłatę za dystrybucję daje wzór:
                """));

        viewer.openClause(GSP, "21(4) Dz.U. 2021/280");
        assertThat(marked()).startsWith("5.3.2.");
        assertThat(note()).contains("found by its words");

        viewer.openClause(GSP, "21(1) Dz.U. 2021/280");
        assertThat(marked()).startsWith("5.3.3.");
    }

    @Test
    void aColleagueOpensTheDocumentThatWasSharedWithItsVersion() throws Exception {
        Path team = Files.createDirectory(folder.resolve("team"));
        TariffVersion shared = TodaysTariffs.distribution(2025, "50.83", "5.502");
        workbench.versions().save(shared);
        attach(shared, TEXT);
        workbench.versions().chooseTeamFolder(Optional.of(team));
        workbench.versions().shareWithTeam(shared);

        workbench = Workbenches.windowless(folder.resolve("colleague"), user);
        workbench.versions().chooseTeamFolder(Optional.of(team));
        viewer = new DocumentViewerViewModel(workbench, () -> {});
        viewer.openClause(workbench.calculator().library().find(shared.id()).orElseThrow(), "5.1");
        assertThat(marked()).startsWith("5.1 Okresem");

        viewer.remove();
        assertThat(user.problems()).singleElement().asString().contains("team’s folder");
    }

    @Test
    void theCopyOutlastsTheUsersFileAndARestart() throws IOException {
        attach(GSP, TEXT);
        Files.delete(folder.resolve("gsp-2018.txt"));

        start();
        viewer.openClause(GSP, "7.2.1b");

        assertThat(pages().page().number()).isEqualTo(2);
        assertThat(marked()).isEqualTo("b) za zwłokę w usuwaniu awarii,");
    }

    @Test
    void opensAFigureInItsOwnRow() throws IOException {
        attach(GSP, TEXT);

        viewer.openCell(GSP, new TariffCellAddress("rates", "GIM Kawerna 1p", "packages"));
        assertThat(marked()).isEqualTo("4 300");

        viewer.openCell(GSP, new TariffCellAddress("rates", "MZW1pe", "volume"));
        assertThat(marked()).isEqualTo("1,01");
        assertThat(pages().location().getValue().marks().get(0).box().top())
                .isEqualTo(
                        pages().document().search("MZW1pe").get(0).get(0).box().top());
    }

    @Test
    void saysWhatItCouldNotFindAndShowsTheNearestPlace() throws IOException {
        attach(GSP, TEXT);

        viewer.openClause(GSP, "5.3.1");
        assertThat(note()).isEqualTo("§ 5.3.1 was not found. It should follow § 5.2, which is marked.");
        viewer.openClause(GSP, "5(1) Dz.U. 2021/280");
        assertThat(note()).contains("provision of the law");
        viewer.openCell(GSP, new TariffCellAddress("rates", "MZW1p", "packages"));
        assertThat(note()).startsWith("The figure 3 053");
        assertThat(marked()).startsWith("5.2 STAWKI OPŁAT");
    }

    @Test
    void whatAnAmendmentLeavesOutOpensInTheAmendedTariff() throws IOException {
        TariffVersion amended = GSP.copy("amended", "Amended");
        attach(amended, "1. Pkt 5.2 otrzymuje brzmienie:\n„5.2 STAWKI OPŁAT”");
        viewer.openClause(amended, "5.1");
        assertThat(note()).startsWith("This amendment does not print it");

        attach(GSP, TEXT);
        viewer.openClause(amended, "5.1");

        assertThat(note()).endsWith("the document of GSP 1/2018.");
        assertThat(marked()).startsWith("5.1 Okresem");
    }

    @Test
    void warnsOfAClauseNumberThatWasOnlyCarriedOver() throws IOException {
        TariffVersion copy = ShippedTariffs.withClauseNumbers(GSP.copy("copy", "Copy"));
        attach(copy, TEXT);

        viewer.openClause(copy, "5.2");

        assertThat(marked()).startsWith("5.2 STAWKI");
        assertThat(note()).contains("is not confirmed");
    }

    @Test
    void searchesAcrossLineBreaksAndWithoutPolishLetters() throws IOException {
        attach(GSP, TEXT);

        pages().query().set("standardow");
        assertThat(marked()).isEqualTo("stan- dardów:");

        pages().query().set("bonifikaty");
        pages().stepMatch(1);
        assertThat(pages().matches().getValue().all()).hasSize(2);
        assertThat(marked()).isEqualTo("bonifikaty");
    }

    @Test
    void aFileThatCannotBeReadLeavesTheAttachedOne() throws IOException {
        attach(GSP, TEXT);
        user.willPick(Files.writeString(folder.resolve("bad.pdf"), "%PDF-1.7"));

        viewer.replace();

        assertThat(user.problems()).singleElement().asString().contains("damaged");
        assertThat(workbench.versions().documents().of(GSP).orElseThrow().file())
                .hasFileName("gsp-2018.txt");
    }

    @Test
    void theDocumentGoesWhenItIsRemovedOrItsVersionIsDeleted() throws Exception {
        TariffVersion own = GSP.copy("own", "Own");
        workbench.versions().save(own);
        attach(own, TEXT);
        attach(GSP, TEXT);

        user.willAnswer("document.remove");
        viewer.remove();
        workbench.versions().delete("own");

        assertThat(workbench.versions().documents().of(GSP)).isEmpty();
        assertThat(workbench.versions().documents().of(own)).isEmpty();
        assertThat(folder.resolve("own.txt")).exists();
    }

    @Test
    void drawsAScannedPage() throws IOException {
        user.willAnswer("document.attach");
        user.willPick(TestDocument.scan(folder));
        viewer.openDocument(GSP);

        pages().draw(0.2);

        PdfPageImage image = pages().image().getValue().orElseThrow();
        assertThat(image.pixels().get(10 * image.width() + 10)).isEqualTo(0xFF000000);
        assertThat(image.pixels().get((image.height() - 10) * image.width())).isEqualTo(0xFFFFFFFF);
    }

    private void attach(TariffVersion version, String text) throws IOException {
        user.willAnswer("document.attach");
        user.willPick(Files.writeString(folder.resolve(version.id() + ".txt"), text));
        viewer.openDocument(version);
    }

    private DocumentPagesViewModel pages() {
        return viewer.shown().getValue().orElseThrow().pages();
    }

    private String note() {
        return Fixtures.english(pages().location().getValue().note().orElseThrow());
    }

    private String marked() {
        return TestDocument.wordsAt(
                pages().document().content(), pages().location().getValue().marks());
    }
}

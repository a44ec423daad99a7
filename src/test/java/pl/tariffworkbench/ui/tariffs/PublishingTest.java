package pl.tariffworkbench.ui.tariffs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.analysis.editing.VersionPublisher;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionOperatorAndStatus;
import pl.tariffworkbench.testing.Fixtures;

class PublishingTest {

    @TempDir
    Path folder;

    @Test
    void publishingAsksForWhatIsMissingAndKeepsUnconfirmedTablesMarked() {
        EditorDriver app = new EditorDriver(folder);
        app.copy("gsp-2018");
        PublishViewModel publishing = app.editor().publishing();
        publishing.begin();

        assertThat(publishing.publish()).isFalse();
        assertThat(app.editor().details().title.problem()).isPresent();
        assertThat(app.editor().details().from.problem()).isPresent();

        publishing.confirm("rates", true);
        publish(app);
        assertThat(app.cell("rates", "MZW1p", "packages").provenance()).isEqualTo(FigureProvenance.PRINTED);
        assertThat(app.cell("general", "average-wage", "value").provenance()).isEqualTo(FigureProvenance.CARRIED_OVER);
        assertThat(app.editor().isEditable()).isFalse();
        assertThat(inForce(new EditorDriver(folder))).contains("my-mine");

        app.user.willAnswer("version.withdraw");
        publishing.returnToDraft();
        assertThat(app.editor().isEditable()).isTrue();
        assertThat(inForce(app)).isEmpty();
    }

    @Test
    void aColleagueHasWhatIsPublishedInTheTeamsFolder() throws IOException {
        Path team = Files.createDirectory(folder.resolve("team"));
        Path broken = Files.writeString(team.resolve("broken.json"), "{");
        EditorDriver analyst = joining(team, "analyst");
        EditorDriver sales = joining(team, "sales");
        sales.copy("gsp-2023");

        analyst.copy("gsp-2018");
        analyst.editor().publishing().begin();
        publish(analyst);
        sales.workbench.versions().reloadTeam();

        // The colleague's own draft has the same id, and stays.
        assertThat(inForce(sales)).contains("team-my-mine");
        assertThat(sales.library.entries().getValue())
                .extracting(TariffLibraryEntry::source)
                .containsOnlyOnce(TariffLibraryEntry.Source.TEAM, TariffLibraryEntry.Source.OWN);
        assertThat(inForce(new EditorDriver(folder.resolve("sales")))).contains("team-my-mine");
        assertThat(analyst.library.entries().getValue())
                .extracting(TariffLibraryEntry::source)
                .doesNotContain(TariffLibraryEntry.Source.TEAM);
        assertThat(sales.warnings()).singleElement().asString().contains("broken.json");
        assertThat(broken).exists();
    }

    @Test
    void aDraftOfAnEarlierReleaseShowsItsCopiedFiguresBeforeItIsPublished() {
        TariffVersion old = Fixtures.version("wsg-2013")
                .withId("old")
                .withParent("wsg-2013")
                .withPublication(VersionOperatorAndStatus.DRAFT);
        TariffVersion marked = VersionPublisher.withCopiesMarked(old, Fixtures.LIBRARY);

        assertThat(marked.operator()).isEqualTo("wsg");
        assertThat(marked.cell(new TariffCellAddress("general", "overrun-multiplier", "value"))
                        .orElseThrow()
                        .provenance())
                .isEqualTo(FigureProvenance.CARRIED_OVER);
    }

    @Test
    void aRenamedGroupStillDiffersFromItsParentsRowOnly() {
        EditorDriver app = new EditorDriver(folder);
        app.copy("wsg-2013");
        app.user.willAnswer("W-5.1");
        app.at("rates", "W-5", "variable").renameRow();
        app.type("rates", "W-5.1", "variable", "=0.2145*2");

        assertThat(app.editor().review().getValue().changes())
                .extracting(change -> change.description().key())
                .containsExactly("version.change.renamed", "library.change.figure", "version.change.renamed");
        assertThat(app.cell("rates", "W-5.1", "variable").number()).contains(new BigDecimal("0.4290"));
    }

    private EditorDriver joining(Path team, String user) {
        EditorDriver app = new EditorDriver(folder.resolve(user));
        app.user.willAnswer("version.team.choose");
        app.user.willPick(team);
        app.library.team().chooseFolder();
        return app;
    }

    private static void publish(EditorDriver app) {
        app.editor().details().title.text().set("Storage tariff no. 1/2026");
        app.editor().details().from.text().set("1.01.2026");
        assertThat(app.editor().publishing().publish()).isTrue();
    }

    private static Optional<String> inForce(EditorDriver app) {
        return app.workbench
                .calculator()
                .library()
                .inForce(Family.STORAGE, null, app.workbench.today())
                .map(TariffVersion::id);
    }
}

package pl.tariffworkbench.ui.tariffs;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.TodaysTariffs;
import pl.tariffworkbench.ui.state.Recoverable;
import pl.tariffworkbench.ui.state.ScreenId;

class TariffLibraryViewModelTest {

    private static final String KAWERNA = "GIM Kawerna 1p";
    private static final Case BOOKING = Case.EMPTY.withItems(List.of(Fixtures.item(
            "'rule': 'storage.booking', 'tariff': 'my-mine', 'group': 'GIM Kawerna 1p', 'term': 'monthly',"
                    + " 'from': '2018-11-01', 'to': '2018-11-30', 'packages': 10")));

    @TempDir
    Path folder;

    private EditorDriver app;

    @BeforeEach
    void start() {
        app = new EditorDriver(folder);
        app.copy("gsp-2018");
    }

    @Test
    void aVersionWithNoLastDayIsShownToEndWhenItsSuccessorBegins() throws FileProblem {
        TariffVersion form = TodaysTariffs.distributionTemplate();
        TariffVersion first = TodaysTariffs.published(form.withId("psg-13"), "psg", LocalDate.of(2025, 1, 1), null);
        TariffVersion next = TodaysTariffs.published(form.withId("psg-14"), "psg", LocalDate.of(2026, 1, 1), null);
        app.workbench.versions().save(first);
        app.workbench.versions().save(next);

        assertThat(app.library.daysInForce(first).to()).isEqualTo(LocalDate.of(2025, 12, 31));
        assertThat(app.library.daysInForce(next).to()).isNull();
    }

    @Test
    void aReopenedCaseKeepsItsAmountsUntilTheUserUpdatesIt() {
        Case saved = app.workbench.versions().forSaving(BOOKING);
        saveRate(app, "5000");
        app.workbench.openCase().replace(saved, Optional.empty());
        assertThat(net()).isEqualByComparingTo("64500");
        assertThat(app.warnings()).singleElement().asString().contains("4 300 zł/month → 5 000 zł/month");

        app.open("my-mine", TariffLibraryEntry.Source.CARRIED);
        app.user.willAnswer("editor.update");
        app.library.useOwnInCase(app.editor().draft());
        assertThat(app.user.questions()).last().asString().contains("from 64 500.00 zł to 75 000.00 zł");
        assertThat(net()).isEqualByComparingTo("75000");
        assertThat(app.warnings()).isEmpty();
    }

    @Test
    void anItemThatTheOwnVersionRefusesDoesNotPassForASaving() {
        Case saved = app.workbench.versions().forSaving(BOOKING);
        saveRate(app, "?");
        app.workbench.openCase().replace(saved, Optional.empty());
        app.open("my-mine", TariffLibraryEntry.Source.CARRIED);

        app.user.willCancel();
        app.library.useOwnInCase(app.editor().draft());

        assertThat(app.user.questions()).last().asString().contains("0 now, and 1 under your version");
    }

    @Test
    void aFileWithAFreeIdAndATakenNameIsNumbered() {
        app.library.add(app.editor().draft().withId("my-other"));

        assertThat(app.editor().draft().name()).isEqualTo("Mine (2)");
    }

    @Test
    void theOpenCaseFollowsAnEditAloudAndOutlivesADeletion() {
        app.workbench.openCase().replace(BOOKING, Optional.empty());
        saveRate(app, "5000");
        assertThat(app.warnings()).singleElement().asString().contains("now priced with the new figures");

        app.user.willAnswer("editor.delete");
        app.library.delete(app.editor().draft());
        assertThat(net()).isEqualByComparingTo("75000");
        assertThat(folder.resolve("home/tariffs")).isEmptyDirectory();
    }

    @Test
    void anotherWindowsChangeIsNotOverwrittenUnasked() {
        EditorDriver second = new EditorDriver(folder);
        second.open("my-mine", TariffLibraryEntry.Source.OWN);
        saveRate(second, "5000");
        app.user.willAnswer("editor.conflict.apart");
        saveRate(app, "6000");

        TariffLibrary library = new EditorDriver(folder).workbench.calculator().library();
        assertThat(rate(library, "my-mine")).isEqualByComparingTo("5000");
        assertThat(rate(library, "my-mine-2")).isEqualByComparingTo("6000");
    }

    @Test
    void aSharedFileKeepsItsIdAtAColleaguesButNeverTakesAShippedOne() {
        saveRate(app, "5000");
        EditorDriver colleague = new EditorDriver(folder.resolve("colleague"));
        send(app.editor().draft(), colleague);
        colleague.user.willAnswer("editor.add.both");
        send(app.editor().draft().withId("gsp-2018"), colleague);

        TariffLibrary library = colleague.workbench.calculator().library();
        assertThat(rate(library, "my-mine")).isEqualByComparingTo("5000");
        assertThat(rate(library, "my-mine-2")).isEqualByComparingTo("5000");
        assertThat(rate(library, "gsp-2018")).isEqualByComparingTo("4300");
    }

    @Test
    void renamingKeepsTheIdAndAsksAgainForATakenName() {
        app.library.closeEditor();
        app.user.willAnswer("gsp 1/2023");
        app.user.willAnswer("Next year");
        app.library.rename(app.workbench.calculator().library().find("my-mine").orElseThrow());

        assertThat(app.user.problems()).singleElement().asString().contains("Another version is called");
        assertThat(app.workbench.calculator().library().find("my-mine").map(TariffVersion::name))
                .contains("Next year");
    }

    @Test
    void unsavedEditsAreAskedAboutAndComeBackAfterACrash() throws FileProblem {
        Recoverable<?> edits = app.library.recoverable();
        assertThat(edits.unsavedWork()).isEmpty();
        app.type("rates", KAWERNA, "packages", "5000");
        app.user.willCancel();
        assertThat(app.library.mayClose()).isFalse();

        EditorDriver restarted = new EditorDriver(folder);
        restarted
                .library
                .recoverable()
                .restorer()
                .restore(JsonObject.document(edits.unsavedWork().orElseThrow().get(), 1));
        assertThat(restarted.editor().unsaved().getValue())
                .contains(app.editor().draft());
        assertThat(rate(restarted.workbench.calculator().library(), "my-mine")).isEqualByComparingTo("4300");
    }

    @Test
    void otherScreensSayThatTheyDoNotShowUnsavedEdits() {
        new UnsavedVersionReminder(app.workbench, app.library.unsaved()).start();
        app.workbench.screen().set(ScreenId.TARIFFS);
        app.type("rates", KAWERNA, "packages", "5000");
        assertThat(app.warnings()).isEmpty();

        app.workbench.screen().set(ScreenId.COMPARE);
        assertThat(app.warnings()).singleElement().asString().contains("“Mine”", "as it was last saved");

        app.workbench.screen().set(ScreenId.TARIFFS);
        app.editor().save();
        app.workbench.screen().set(ScreenId.COMPARE);
        assertThat(app.warnings()).isEmpty();
    }

    private void send(TariffVersion version, EditorDriver to) {
        app.user.willPick(folder.resolve("sent.json"));
        app.library.share(version);
        to.user.willPick(folder.resolve("sent.json"));
        to.library.addFromFile();
    }

    private static void saveRate(EditorDriver window, String rate) {
        window.type("rates", KAWERNA, "packages", rate);
        assertThat(window.editor().save()).isTrue();
    }

    private static BigDecimal rate(TariffLibrary library, String id) {
        return Figures.of(library.find(id).orElseThrow())
                .number("rates", KAWERNA, "packages")
                .number();
    }

    private BigDecimal net() {
        return app.workbench
                .calculator()
                .totals(app.workbench.openCase().get())
                .net()
                .zloty();
    }
}

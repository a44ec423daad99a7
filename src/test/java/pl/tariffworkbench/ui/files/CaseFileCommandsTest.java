package pl.tariffworkbench.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.RandomBookings;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

class CaseFileCommandsTest {

    @TempDir
    Path folder;

    private final ScriptedUser user = new ScriptedUser();
    private Workbench workbench;
    private OpenCase openCase;
    private CaseFileCommands files;
    private Path file;

    @BeforeEach
    void startWithASavedCase() {
        workbench = Workbenches.windowless(folder, user);
        openCase = workbench.openCase();
        files = new CaseFileCommands(workbench);
        file = folder.resolve("winter.json");
        retitle("Winter");
        user.willPick(file);
        assertThat(files.save()).isTrue();
    }

    @Test
    void aSavedCaseOpensAsItWasAndIsRemembered() {
        Case saved = openCase.get();
        files.startNew();
        assertThat(openCase.get()).isNotEqualTo(saved);

        files.open(file);

        assertThat(openCase.get()).isEqualTo(saved);
        assertThat(openCase.modified().get()).isFalse();
        assertThat(Workbenches.windowless(folder, user)
                        .preferences()
                        .settings()
                        .getValue()
                        .recentFiles())
                .containsExactly(file);
    }

    @Test
    void unsavedChangesAreKeptOnCancelAndSavedOnRequest() throws FileProblem {
        retitle("Summer");
        user.willCancel();
        files.startNew();
        assertThat(openCase.get().title()).isEqualTo("Summer");

        user.willAnswer("shell.unsaved.save");
        files.startNew();
        assertThat(CaseFile.read(file).title()).isEqualTo("Summer");
        assertThat(openCase.get().title()).isEmpty();
    }

    @Test
    void aPortfolioOpensOnTheCaseScreenAndAQuoteWhereTheUserIs() throws FileProblem {
        Path portfolio = folder.resolve("portfolio.twcase");
        CaseFile.write(
                Case.EMPTY.withItems(
                        Stream.generate(new RandomBookings(1)::next).limit(51).toList()),
                portfolio);

        files.open(file);
        assertThat(workbench.screen().get()).isEqualTo(ScreenId.QUOTE);
        files.open(portfolio);
        assertThat(workbench.screen().get()).isEqualTo(ScreenId.CASE);
    }

    @Test
    void aGasBillOpensOnTheCaseScreen() {
        files.open(Path.of("src/main/resources/samples/household-bill.json"));

        assertThat(workbench.screen().get()).isEqualTo(ScreenId.CASE);
    }

    @Test
    void aBrokenFileIsExplainedAndTheOpenCaseStays() throws IOException {
        files.open(Files.writeString(folder.resolve("broken.json"), "{\n\"items\": [}"));

        assertThat(user.problems()).singleElement().asString().contains("broken.json", "Line 2");
        assertThat(openCase.get().title()).isEqualTo("Winter");
    }

    @Test
    void aFailedSaveLeavesTheCaseUnsaved() {
        retitle("Summer");
        user.willPick(folder.resolve("gone/summer.json"));

        assertThat(files.saveAs()).isFalse();
        assertThat(user.problems()).hasSize(1);
        assertThat(openCase.modified().get()).isTrue();
    }

    @Test
    void someoneElsesChangeIsNotOverwrittenUnasked() throws FileProblem {
        CaseFile.write(Case.EMPTY.withTitle("Theirs"), file);
        retitle("Mine");

        user.willCancel();
        assertThat(files.save()).isFalse();
        assertThat(CaseFile.read(file).title()).isEqualTo("Theirs");

        user.willAnswer("shell.replace.yes");
        assertThat(files.save()).isTrue();
        assertThat(CaseFile.read(file).title()).isEqualTo("Mine");
    }

    private void retitle(String title) {
        openCase.history().edit(document -> document.withTitle(title));
    }
}

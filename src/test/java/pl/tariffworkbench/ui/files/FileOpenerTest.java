package pl.tariffworkbench.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Tables;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

class FileOpenerTest {

    private static final Path FORMATS = Path.of("src/test/resources/formats");

    @TempDir
    Path folder;

    private final ScriptedUser user = new ScriptedUser();
    private final List<String> opened = new ArrayList<>();
    private Workbench workbench;
    private FileOpener opener;

    @BeforeEach
    void recordWhatIsOpened() {
        workbench = Workbenches.windowless(folder, user);
        workbench.screen().set(ScreenId.START);
        opener = new FileOpener(workbench, as("case"), as("tariff"), as("lesson"), as("table"));
    }

    @ParameterizedTest
    @CsvSource({
        "case-1.json, Zima.twcase, case, CASE",
        "case-1.json, zima.json, case, CASE",
        "case-1.json, book.twportfolio, case, CASE",
        "tariff-1.json, PSG.TWTARIFF, tariff, TARIFFS",
        "tariff-1.json, psg.json, tariff, TARIFFS",
        "lesson-1.json, day.twlesson, lesson, LEARN",
        "lesson-1.json, day.json, lesson, LEARN"
    })
    void aFileGoesToTheScreenThatReadsIt(String sample, String name, String kind, ScreenId screen) throws IOException {
        opener.open(copy(sample, name));

        assertThat(opened).containsExactly(kind + " " + name);
        assertThat(workbench.screen().get()).isEqualTo(screen);
    }

    @ParameterizedTest
    @ValueSource(strings = {"book.twportfolio", "book.csv"})
    void aTableChosenInTheMenuIsImported(String name) throws IOException {
        user.willPick(Files.copy(Tables.BOOKINGS, folder.resolve(name)));

        opener.choose();

        assertThat(opened).containsExactly("table " + name);
    }

    @Test
    void severalTariffsAreAllAddedAndOtherFilesAreNamed() throws IOException {
        opener.open(List.of(
                copy("tariff-1.json", "2025.twtariff"),
                copy("case-1.json", "a.twcase"),
                copy("tariff-1.json", "2026.json")));

        assertThat(opened).containsExactly("tariff 2025.twtariff", "tariff 2026.json");
        assertThat(workbench.warnings().unread())
                .map(Fixtures::english)
                .singleElement()
                .asString()
                .endsWith("not opened: a.twcase.");
    }

    @Test
    void aMissingFileOrAFolderIsExplainedAndTheScreenStays() {
        opener.open(folder.resolve("gone.twcase"));
        opener.open(folder);

        assertThat(user.problems()).hasSize(2);
        assertThat(user.problems().get(0)).contains("gone.twcase", "no such file");
        assertThat(user.problems().get(1)).contains("This is a folder");
        assertThat(opened).isEmpty();
        assertThat(workbench.screen().get()).isEqualTo(ScreenId.START);
    }

    private Path copy(String sample, String name) throws IOException {
        return Files.copy(FORMATS.resolve(sample), folder.resolve(name));
    }

    private Consumer<Path> as(String kind) {
        return file -> opened.add(kind + " " + file.getFileName());
    }
}

package pl.tariffworkbench.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.testing.Journey;
import pl.tariffworkbench.text.Language;

class RecoveryJourneyTest extends Journey {

    @Test
    void aCrashLosesNotEvenAHalfTypedAnswer() throws IOException {
        start(Language.ENGLISH);
        fill("#customer", "Huta");
        clickOn("#step-quantities");
        fill("#packages", "12x");
        waitUntil(() -> autosaved().contains("12x"));
        String leftByTheCrash = autosaved();
        interact(stage()::close);
        assertThat(recovery()).isEmptyDirectory();

        Path abandoned = Files.writeString(recovery().resolve("crashed.case.json"), leftByTheCrash);
        user.willAnswer("shell.recovery.restore");
        start(Language.ENGLISH);
        waitUntil(() -> !Files.exists(abandoned));

        assertThat(shown("#customer")).isEqualTo("Huta");
        assertThat(workbench.openCase().modified().get()).isTrue();
        assertThat(autosaved()).contains("12x");
    }

    @Test
    void damagedFilesAreSetAsideAndTheWindowOpens() throws IOException {
        Files.writeString(Files.createDirectories(recovery()).resolve("crashed.case.json"), "{\"format\": 1, \"wo");
        Files.writeString(folder.resolve("home/settings.json"), "\0\0\0");

        start(Language.ENGLISH);
        waitUntil(() -> lookup(".banner").queryAll().size() == 2);

        assertThat(allShown(".banner")).contains("A damaged file was set aside");
        assertThat(folder.resolve("home/settings.json.damaged-1")).hasContent("\0\0\0");
        assertThat(recovery().resolve("crashed.case.json.damaged-1")).exists();
    }

    private Path recovery() {
        return folder.resolve("home/recovery");
    }

    private String autosaved() throws IOException {
        File[] found = recovery().toFile().listFiles((parent, name) -> name.endsWith(".case.json"));
        return found == null || found.length == 0 ? "" : Files.readString(found[0].toPath());
    }
}

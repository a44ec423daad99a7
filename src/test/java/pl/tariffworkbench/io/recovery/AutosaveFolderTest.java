package pl.tariffworkbench.io.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.testing.JavaProcess;

class AutosaveFolderTest {

    @TempDir
    Path home;

    @Test
    void aLivingWindowsWorkIsNotOfferedToASecondOne() throws FileProblem {
        AutosaveFolder first = new AutosaveFolder(new UserFolder(home));
        first.keep("case", Value.Entries.EMPTY);

        assertThat(new AutosaveFolder(new UserFolder(home)).abandoned("case")).isEmpty();
        first.clear();
    }

    @Test
    void aKilledWindowsWorkIsOffered() throws Exception {
        AutosaveFolder second = new AutosaveFolder(new UserFolder(home));
        Process window = new ProcessBuilder(
                        JavaProcess.command(WorkingProcess.class, List.of(), List.of(home.toString())))
                .start();
        try (BufferedReader said = window.inputReader(StandardCharsets.UTF_8)) {
            assertThat(said.readLine()).isEqualTo("kept");
            assertThat(second.abandoned("case")).isEmpty();
        } finally {
            window.destroyForcibly().waitFor();
        }

        assertThat(AutosaveFolder.read(second.abandoned("case").get(0)).text("title"))
                .isEqualTo("Winter");
    }

    @Test
    void aFolderThatCannotBeReadIsNotTakenForAnEmptyOne() throws FileProblem, IOException {
        AutosaveFolder recovery = new AutosaveFolder(new UserFolder(home));
        assertThat(recovery.abandoned("case")).isEmpty();

        Files.createFile(home.resolve("recovery"));

        assertThatThrownBy(() -> recovery.abandoned("case")).hasMessageContaining("file.folderUnreadable");
    }

    /** Autosaves, and waits to be killed. */
    static final class WorkingProcess {

        public static void main(String[] arguments) throws FileProblem, IOException {
            AutosaveFolder folder = new AutosaveFolder(new UserFolder(Path.of(arguments[0])));
            folder.keep("case", Value.Entries.EMPTY.with("title", Value.of("Winter")));
            System.out.println("kept");
            System.in.readAllBytes();
            folder.clear();
        }

        private WorkingProcess() {}
    }
}

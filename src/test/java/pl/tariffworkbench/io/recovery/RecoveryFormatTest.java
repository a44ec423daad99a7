package pl.tariffworkbench.io.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.files.CaseAutosaveAdapter;
import pl.tariffworkbench.ui.files.CaseFileCommands;
import pl.tariffworkbench.ui.state.Workbench;

class RecoveryFormatTest {

    @TempDir
    Path folder;

    @Test
    void opensAnAutosavedCaseOfFormatOne() throws FileProblem {
        Workbench workbench = Workbenches.windowless(folder, new ScriptedUser());

        new CaseAutosaveAdapter(workbench, new CaseFileCommands(workbench))
                .restore(AutosaveFolder.read(Path.of("src/test/resources/formats/autosave-case-1.json")));

        assertThat(workbench.openCase().get().customer()).isEqualTo("Huta");
        assertThat(workbench.openCase().file().getValue()).contains(Path.of("oferty/huta.json"));
        assertThat(workbench.openCase().modified().get()).isTrue();
    }
}

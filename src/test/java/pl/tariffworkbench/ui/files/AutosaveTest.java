package pl.tariffworkbench.ui.files;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.util.WaitForAsyncUtils;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cases.CaseFile;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.testing.Fixtures;
import pl.tariffworkbench.testing.RandomBookings;
import pl.tariffworkbench.testing.ScriptedUser;
import pl.tariffworkbench.testing.Workbenches;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Recoverable;
import pl.tariffworkbench.ui.state.Workbench;

class AutosaveTest {

    /** Only a hung test waits this long. */
    private static final long PATIENCE_SECONDS = 120;

    @TempDir
    Path folder;

    private final ScriptedUser user = new ScriptedUser();
    private final BlockingQueue<Runnable> javaFxThread = new LinkedBlockingQueue<>();
    private Workbench workbench;
    private OpenCase openCase;
    private CaseFileCommands files;
    private Recoverable<Case> recoverable;
    private Autosave autosave;
    private Path file;

    @BeforeEach
    void startWithASavedCase() throws FileProblem {
        file = folder.resolve("winter.twcase");
        CaseFile.write(Case.EMPTY.withTitle("Winter"), file);
        start();
        files.open(file);
    }

    @AfterEach
    void close() {
        autosave.finish();
    }

    @Test
    void theLatestEditComesBackAndIsSavedToItsFileUnasked() throws Exception {
        retitle("Spring");
        retitle("Summer");

        crashAndRestore();

        assertThat(openCase.get().title()).isEqualTo("Summer");
        assertThat(openCase.modified().get()).isTrue();
        assertThat(files.save()).isTrue();
        assertThat(user.questions()).hasSize(1);
        assertThat(CaseFile.read(file).title()).isEqualTo("Summer");
    }

    @Test
    void aRestoredCaseDoesNotOverwriteSomeoneElsesChangeUnasked() throws Exception {
        retitle("Mine");
        CaseFile.write(Case.EMPTY.withTitle("Theirs"), file);

        crashAndRestore();
        user.willCancel();

        assertThat(files.save()).isFalse();
        assertThat(CaseFile.read(file).title()).isEqualTo("Theirs");
    }

    @Test
    void theOwnVersionsThatACaseUsesAreAutosavedWithIt() throws Exception {
        workbench.versions().save(Fixtures.version("gsp-2023").copy("my-rates", "My rates"));
        openCase.editItems("", items -> items.add(new RandomBookings(1).next().withTariff("my-rates")));

        crashAndRestore();

        assertThat(openCase.get().tariffs()).extracting(TariffVersion::id).containsExactly("my-rates");
    }

    @Test
    void savingTheCaseDeletesItsAutosave() throws Exception {
        retitle("Summer");
        awaitAutosave();

        files.save();
        runDelayedWrite();
        waitUntil(() -> autosaves().isEmpty());

        assertThat(recoverable.unsavedWork()).isEmpty();
    }

    @Test
    void theWritingThreadSeesTheCaseAndItsFileAsTheyWereWhenItWasAsked() {
        retitle("Summer");
        Supplier<Value.Entries> work = recoverable.unsavedWork().orElseThrow();
        Value.Entries asked = work.get();

        retitle("Autumn");
        files.saveTo(folder.resolve("autumn.twcase"));

        assertThat(work.get()).isEqualTo(asked);
        assertThat(asked.text("file")).contains(file.toString());
    }

    private void start() {
        workbench = Workbenches.windowless(folder, user);
        openCase = workbench.openCase();
        files = new CaseFileCommands(workbench);
        recoverable = new CaseAutosaveAdapter(workbench, files).recoverable();
        autosave = new Autosave(workbench, List.of(recoverable), javaFxThread::add);
    }

    /** A copy under another window's name has no lock, just as a file that a crash left. */
    private void crashAndRestore() throws InterruptedException, IOException, TimeoutException {
        Path written = awaitAutosave();
        Files.copy(written, written.resolveSibling("crashed.case.json"));
        autosave.finish();

        start();
        user.willAnswer("shell.recovery.restore");
        autosave.offerBack();
    }

    private Path awaitAutosave() throws InterruptedException, TimeoutException {
        runDelayedWrite();
        waitUntil(() -> !autosaves().isEmpty());
        return autosaves().get(0);
    }

    private void runDelayedWrite() throws InterruptedException {
        requireNonNull(javaFxThread.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "No write was scheduled")
                .run();
    }

    private List<Path> autosaves() {
        File[] found =
                folder.resolve("home/recovery").toFile().listFiles((parent, name) -> name.endsWith(".case.json"));
        return found == null ? List.of() : Stream.of(found).map(File::toPath).toList();
    }

    private static void waitUntil(Callable<Boolean> condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, condition);
    }

    private void retitle(String title) {
        openCase.edit(document -> document.withTitle(title));
    }
}

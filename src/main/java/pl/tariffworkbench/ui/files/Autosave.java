package pl.tariffworkbench.ui.files;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.DamagedFileHandler;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.recovery.AutosaveFolder;
import pl.tariffworkbench.ui.state.Recoverable;
import pl.tariffworkbench.ui.state.Workbench;

/** Writes unsaved work to a file shortly after each change, and offers to restore the files that a crash left. */
public final class Autosave {

    private static final Duration DELAY = Duration.ofSeconds(2);

    private final Workbench workbench;
    private final List<Recoverable<?>> works;
    private final Executor javaFxThread;
    private final AutosaveFolder folder;
    private final Set<Recoverable<?>> changed = new HashSet<>();

    /** One thread, so that files are written in the order of the changes. */
    private final ExecutorService writer = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "autosave");
        thread.setDaemon(true);
        return thread;
    });

    public Autosave(Workbench workbench, List<Recoverable<?>> works, Executor javaFxThread) {
        this.workbench = workbench;
        this.works = List.copyOf(works);
        this.javaFxThread = javaFxThread;
        this.folder = new AutosaveFolder(workbench.desktop().folder());

        Executor later = CompletableFuture.delayedExecutor(DELAY.toMillis(), TimeUnit.MILLISECONDS, javaFxThread);
        for (Recoverable<?> work : works) {
            work.unsaved().addListener((property, before, now) -> {
                if (changed.add(work)) {
                    later.execute(() -> write(work, () -> {}));
                }
            });
        }
    }

    /** Asks about the latest abandoned work of each kind. Any older waits for the next start, as does a Cancel. */
    public void offerBack() {
        try {
            for (Recoverable<?> work : works) {
                for (Path file : folder.abandoned(work.kind())) {
                    if (offer(work, file)) {
                        break;
                    }
                }
            }
        } catch (FileProblem problem) {
            workbench.warnings().accept(Message.of("shell.recovery.unreadable", problem.reason()));
        }
    }

    /** Deletes this window's autosave files. Call it on a normal close, when the user has saved or discarded everything. */
    public void finish() {
        if (!writer.isShutdown()) {
            CompletableFuture<Void> cleared = CompletableFuture.runAsync(folder::clear, writer);
            writer.shutdown();
            cleared.join();
        }
    }

    /** Asks whether to restore the file. False if it was discarded or unreadable, so that an older one may be offered. */
    private boolean offer(Recoverable<?> work, Path file) {
        Message restore = Message.of("shell.recovery.restore");
        ZonedDateTime when = Instant.ofEpochMilli(file.toFile().lastModified()).atZone(ZoneId.systemDefault());
        try {
            JsonObject content = AutosaveFolder.read(file);
            Optional<Message> answer = workbench
                    .desktop()
                    .dialogs()
                    .ask(
                            Message.of("shell.recovery.question"),
                            Message.of("shell.recovery.detail", work.label(), when),
                            List.of(restore, Message.of("shell.recovery.discard")));
            if (answer.isEmpty()) {
                return true;
            }
            if (!answer.get().equals(restore)) {
                AutosaveFolder.discard(file);
                return false;
            }
            work.restorer().restore(content);
            write(work, () -> AutosaveFolder.discard(file));
            return true;
        } catch (FileProblem problem) {
            workbench.warnings().accept(DamagedFileHandler.setAside(file, problem));
            return false;
        }
    }

    private void write(Recoverable<?> work, Runnable whenWritten) {
        changed.remove(work);
        if (writer.isShutdown()) {
            return;
        }
        Optional<Supplier<Value.Entries>> unsaved = work.unsavedWork();
        writer.execute(() -> {
            try {
                if (unsaved.isPresent()) {
                    folder.keep(work.kind(), unsaved.get().get());
                } else {
                    folder.drop(work.kind());
                }
                whenWritten.run();
            } catch (FileProblem problem) {
                javaFxThread.execute(
                        () -> workbench.warnings().accept(Message.of("shell.recovery.failed", problem.reason())));
            }
        });
    }
}

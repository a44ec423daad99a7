package pl.tariffworkbench.ui.services;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableDoubleValue;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.file.AtomicFileWriter;
import pl.tariffworkbench.io.file.FileProblem;

/** Runs long work off the JavaFX thread, with progress and Cancel in the status bar. */
public final class Jobs {

    /** Work that calls {@code progress} now and then, which is also how it is stopped. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Progress progress) throws FileProblem;
    }

    /** Work that writes a file. */
    @FunctionalInterface
    public interface Export {
        void write(Path file, Progress progress) throws FileProblem;
    }

    /** A job that has been started, with its progress and a way to cancel it. */
    public final class Job {

        private final Message title;
        private final DoubleProperty fraction = new SimpleDoubleProperty(-1);
        private final AtomicInteger percentShown = new AtomicInteger(-1);
        private volatile boolean cancelled;

        private Job(Message title) {
            this.title = title;
        }

        public Message title() {
            return title;
        }

        /** From 0 to 1; negative until the work first reports its progress. */
        public ObservableDoubleValue fraction() {
            return fraction;
        }

        /** Stops the work at its next report. Its result is dropped. */
        public void cancel() {
            cancelled = true;
        }

        private void reached(long done, long total) {
            if (cancelled) {
                throw new CancellationException();
            }
            int percent = (int) (100 * done / Math.max(1, total));
            if (percentShown.getAndSet(percent) != percent) {
                javaFxThread.execute(() -> fraction.set(percent / 100.0));
            }
        }
    }

    private final Executor workers;
    private final Executor javaFxThread;
    private final Dialogs dialogs;
    private final ObservableList<Job> running = FXCollections.observableArrayList();
    private final ObjectProperty<Optional<Message>> announcement = new SimpleObjectProperty<>(Optional.empty());

    public Jobs(Executor workers, Executor javaFxThread, Dialogs dialogs) {
        this.workers = workers;
        this.javaFxThread = javaFxThread;
        this.dialogs = dialogs;
    }

    public ObservableList<Job> running() {
        return running;
    }

    /** The last message given to {@link #announce}, for the status bar. */
    public ObservableValue<Optional<Message>> announcement() {
        return announcement;
    }

    public void announce(Message message) {
        announcement.set(Optional.of(message));
    }

    /** The result is handed over on the JavaFX thread. A problem with a file is shown to the user instead. */
    public <T> Job start(Message title, Work<T> work, Consumer<T> whenDone) {
        Job job = new Job(title);
        running.add(job);
        workers.execute(() -> {
            try {
                Runnable conclusion = attempt(job, work, whenDone);
                javaFxThread.execute(conclusion);
            } finally {
                javaFxThread.execute(() -> running.remove(job));
            }
        });
        return job;
    }

    /** Writes a file, and says so when it is done. */
    public void export(Path file, Export export) {
        String name = String.valueOf(file.getFileName());
        start(
                Message.of("shell.status.writing", name),
                progress -> {
                    AtomicFileWriter.checkWritable(file);
                    export.write(file, progress);
                    return file;
                },
                written -> announce(Message.of("shell.status.saved", written.toString())));
    }

    private <T> Runnable attempt(Job job, Work<T> work, Consumer<T> whenDone) {
        try {
            T result = work.run(job::reached);
            return () -> {
                if (!job.cancelled) {
                    whenDone.accept(result);
                }
            };
        } catch (FileProblem problem) {
            return () -> dialogs.showProblem(problem.reason());
        } catch (CancellationException e) {
            return () -> {};
        }
    }
}

package pl.tariffworkbench.ui.services;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import pl.tariffworkbench.domain.value.Message;

/** Work that follows typing: each start drops the one before. */
public final class LatestJob {
    public enum State {
        IDLE,
        RUNNING,
        /** Ended with no result: the user cancelled it, or it failed. */
        STOPPED
    }

    private final Jobs jobs;
    private final Subscription watching;
    private final ObjectProperty<State> state = new SimpleObjectProperty<>(State.IDLE);
    private Optional<Jobs.Job> current = Optional.empty();

    public LatestJob(Jobs jobs) {
        this.jobs = jobs;
        watching = jobs.running().subscribe(() -> {
            if (state.get() == State.RUNNING
                    && current.filter(job -> !jobs.running().contains(job)).isPresent()) {
                state.set(State.STOPPED);
            }
        });
    }

    public ObservableValue<State> state() {
        return state;
    }

    public boolean isRunning() {
        return state.get() == State.RUNNING;
    }

    public <T> void start(Message title, Jobs.Work<T> work, Consumer<T> whenDone) {
        cancel();
        state.set(State.RUNNING);
        current = Optional.of(jobs.start(title, work, result -> {
            state.set(State.IDLE);
            whenDone.accept(result);
        }));
    }

    public void cancel() {
        current.ifPresent(Jobs.Job::cancel);
        current = Optional.empty();
        state.set(State.IDLE);
    }

    /** For an owner that ends before the window does. */
    public void close() {
        cancel();
        watching.unsubscribe();
    }
}

package pl.tariffworkbench.ui.services;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;
import pl.tariffworkbench.domain.value.Message;

/** Runs background work of which only the latest matters, as while the user types: each start cancels the job before. */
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

    /** The job that was cancelled last, which runs on until it next reports its progress. */
    private Optional<Jobs.Job> dropped = Optional.empty();

    private Optional<Runnable> waiting = Optional.empty();

    public LatestJob(Jobs jobs) {
        this.jobs = jobs;
        watching = jobs.running().subscribe(this::noticeEndings);
    }

    public ObservableValue<State> state() {
        return state;
    }

    public boolean isRunning() {
        return state.get() == State.RUNNING;
    }

    public <T> void start(Message title, Jobs.Work<T> work, Consumer<T> whenDone) {
        drop();
        state.set(State.RUNNING);
        current = Optional.of(jobs.start(title, work, result -> {
            state.set(State.IDLE);
            whenDone.accept(result);
        }));
    }

    /** As {@link #start}, but only once the dropped job has ended, so that quick typing cannot pile up heavy work. */
    public <T> void startWhenFree(Message title, Jobs.Work<T> work, Consumer<T> whenDone) {
        drop();
        if (isUnderWay(dropped)) {
            waiting = Optional.of(() -> start(title, work, whenDone));
            state.set(State.RUNNING);
        } else {
            start(title, work, whenDone);
        }
    }

    public void cancel() {
        drop();
        state.set(State.IDLE);
    }

    private void drop() {
        waiting = Optional.empty();
        if (isUnderWay(current)) {
            dropped = current;
        }
        current.ifPresent(Jobs.Job::cancel);
        current = Optional.empty();
    }

    /** Cancels the job and stops listening. It is needed where the owner is discarded before the window closes. */
    public void close() {
        cancel();
        watching.unsubscribe();
    }

    private void noticeEndings() {
        if (waiting.isPresent() && !isUnderWay(dropped)) {
            waiting.get().run();
        } else if (isRunning() && current.isPresent() && !isUnderWay(current)) {
            state.set(State.STOPPED);
        }
    }

    private boolean isUnderWay(Optional<Jobs.Job> job) {
        return job.filter(jobs.running()::contains).isPresent();
    }
}

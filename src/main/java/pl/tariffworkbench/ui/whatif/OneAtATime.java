package pl.tariffworkbench.ui.whatif;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.services.Jobs;

/** Like {@link LatestJob}, but it waits for the stopped job to end, so quick typing cannot pile up searches. */
final class OneAtATime {
    private final Jobs jobs;
    private Jobs.@Nullable Job running;
    private @Nullable Supplier<Jobs.Job> waiting;

    OneAtATime(Jobs jobs) {
        this.jobs = jobs;
        jobs.running().subscribe(this::startIfFree);
    }

    private void startIfFree() {
        Supplier<Jobs.Job> next = waiting;
        if (next != null && !jobs.running().contains(running)) {
            waiting = null;
            running = next.get();
        }
    }

    <T> void run(Message title, Jobs.Work<T> work, Consumer<T> whenDone) {
        cancel();
        waiting = () -> jobs.start(title, work, whenDone);
        startIfFree();
    }

    void cancel() {
        waiting = null;
        if (running != null) {
            running.cancel();
        }
    }
}

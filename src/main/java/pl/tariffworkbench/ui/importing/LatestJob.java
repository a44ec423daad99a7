package pl.tariffworkbench.ui.importing;

import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.services.Jobs;

/** Background work of which only the newest matters. */
final class LatestJob {

    private final Jobs jobs;
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private final InvalidationListener listener = running -> refresh();
    private Jobs.@Nullable Job job;

    LatestJob(Jobs jobs) {
        this.jobs = jobs;
        jobs.running().addListener(listener);
    }

    ObservableBooleanValue busy() {
        return busy;
    }

    <T> void start(Jobs.Work<T> work, Consumer<T> whenDone) {
        if (job != null) {
            job.cancel();
        }
        job = jobs.start(Message.of("import.status.reading"), work, whenDone);
        refresh();
    }

    void stop() {
        if (job != null) {
            job.cancel();
        }
        jobs.running().removeListener(listener);
    }

    private void refresh() {
        busy.set(jobs.running().contains(job));
    }
}

package pl.tariffworkbench.ui.services;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Message;

/**
 * The result of a background job, which is run again only when its input changes. The input is called the question, and
 * the result the answer.
 */
public final class CachedBackgroundResult<Q, A> {
    private final LatestJob job;
    private final Message title;
    private final ObjectProperty<Optional<A>> answer = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty outdated = new SimpleBooleanProperty(true);

    private @Nullable Q asked;
    private Runnable again = () -> {};

    public CachedBackgroundResult(Jobs jobs, Message title) {
        this.job = new LatestJob(jobs);
        this.title = title;
    }

    /** The last answer stays until the next has come. Empty also where the question has none. */
    public ObservableValue<Optional<A>> answer() {
        return answer;
    }

    /** True until the answer is that of the last question. */
    public ObservableValue<Boolean> outdated() {
        return outdated;
    }

    /** True once the user has cancelled the work. It then waits for {@link #retry} or for another question. */
    public ObservableValue<Boolean> stopped() {
        return job.state().map(LatestJob.State.STOPPED::equals);
    }

    public boolean isAsked(Q question) {
        return question.equals(asked);
    }

    public void ask(Q question, Jobs.Work<Optional<A>> answering) {
        if (isAsked(question)) {
            return;
        }
        asked = question;
        again = () -> job.startWhenFree(title, answering, found -> {
            answer.set(found);
            outdated.set(false);
        });
        outdated.set(true);
        again.run();
    }

    /** As {@link #ask}, for an answer that must never be seen beside another question. */
    public void askAfresh(Q question, Jobs.Work<A> answering) {
        if (!isAsked(question)) {
            answer.set(Optional.empty());
            ask(question, progress -> Optional.of(answering.run(progress)));
        }
    }

    public void retry() {
        again.run();
    }

    /** Drops any work under way, as when its screen goes out of view. The same question then starts it again. */
    public void pause() {
        if (job.isRunning()) {
            job.cancel();
            asked = null;
        }
    }

    public void clear() {
        job.cancel();
        asked = null;
        outdated.set(true);
        answer.set(Optional.empty());
    }
}

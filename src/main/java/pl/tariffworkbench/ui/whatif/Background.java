package pl.tariffworkbench.ui.whatif;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.services.Jobs;

/** An answer that is worked out in the background, and again only when its question changes. */
final class Background<Q, A> {
    private final OneAtATime work;
    private final Message title;
    private final ObjectProperty<Optional<A>> answer = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty pending = new SimpleBooleanProperty(true);
    private @Nullable Q asked;

    Background(Jobs jobs, Message title) {
        this.work = new OneAtATime(jobs);
        this.title = title;
    }

    /** The last answer stays on show until the next has come. */
    ObservableValue<Optional<A>> answer() {
        return answer;
    }

    ObservableValue<Boolean> pending() {
        return pending;
    }

    void ask(Q question, Jobs.Work<Optional<A>> answering) {
        if (!question.equals(asked)) {
            asked = question;
            pending.set(true);
            work.run(title, answering, found -> {
                answer.set(found);
                pending.set(false);
            });
        }
    }

    void stop() {
        if (pending.get()) {
            work.cancel();
            asked = null;
        }
    }

    void clear() {
        pending.set(true);
        stop();
        answer.set(Optional.empty());
    }
}

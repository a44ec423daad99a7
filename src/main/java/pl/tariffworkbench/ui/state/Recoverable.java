package pl.tariffworkbench.ui.state;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonObject;

/**
 * Unsaved work that is autosaved, and offered back after a crash.
 *
 * @param kind names the work's autosave file; never change it
 * @param label what to call the work when offering it back
 * @param unsaved empty while nothing is unsaved
 * @param toJson its supplier is called on another thread, and so must hold only immutable values
 */
public record Recoverable<T>(
        String kind,
        Message label,
        ObservableValue<Optional<T>> unsaved,
        Function<T, Supplier<Value.Entries>> toJson,
        Restorer restorer) {

    public interface Restorer {
        /** Takes back what was autosaved, as unsaved work, and shows it. */
        void restore(JsonObject work) throws FileProblem;
    }

    public Optional<Supplier<Value.Entries>> unsavedWork() {
        return unsaved.getValue().map(toJson);
    }
}

package pl.tariffworkbench.ui.state;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.json.JsonObject;

/** Unsaved work that is autosaved, and offered back after a crash. */
public interface Recoverable {

    /** Names the work's autosave file; never change it. */
    String kind();

    /** What to call the work when offering it back. */
    Message label();

    /** Fires whenever the work changes, is saved or is discarded. */
    ObservableValue<?> changes();

    /** Empty while nothing is unsaved. The supplier is called on another thread, so it must hold an immutable copy. */
    Optional<Supplier<Value.Entries>> unsavedWork();

    /** Takes back what {@link #unsavedWork} gave, as unsaved work, and shows it. */
    void restore(JsonObject work) throws FileProblem;
}

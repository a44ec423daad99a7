package pl.tariffworkbench.ui.formulas;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;

/**
 * The state of one control of a definition form. The value itself is stored elsewhere and read on each refresh. If a
 * change is refused, the entry holds the reason.
 */
abstract sealed class DefinitionEntry permits DefinitionTextEntry, DefinitionChoiceEntry, DefinitionFlagEntry {

    private final String id;
    private final BooleanProperty shown = new SimpleBooleanProperty(true);
    private final ObjectProperty<Optional<Message>> problem = new SimpleObjectProperty<>(Optional.empty());
    private BooleanSupplier applies = () -> true;
    private Optional<Message> help = Optional.empty();

    /** The id is the end of the control's node id and of its label's message key. */
    DefinitionEntry(String id) {
        this.id = id;
    }

    final String id() {
        return id;
    }

    final Message label() {
        return Message.of("formula.form." + id);
    }

    final Optional<Message> help() {
        return help;
    }

    final ObservableValue<Boolean> shown() {
        return shown;
    }

    final ObservableValue<Optional<Message>> problem() {
        return problem;
    }

    final DefinitionEntry withHelp() {
        help = Optional.of(Message.of("formula.help." + id));
        return this;
    }

    final DefinitionEntry shownWhen(BooleanSupplier condition) {
        applies = condition;
        return this;
    }

    final void showProblem(Optional<Message> refusal) {
        problem.set(refusal);
    }

    /** Reads the value again. */
    final void refresh() {
        shown.set(applies.getAsBoolean());
        if (shown.get()) {
            read();
        }
    }

    abstract void read();

    final void attempt(Runnable change) {
        try {
            problem.set(Optional.empty());
            change.run();
        } catch (RefusalException refused) {
            problem.set(Optional.of(refused.refusal().message()));
        }
    }
}

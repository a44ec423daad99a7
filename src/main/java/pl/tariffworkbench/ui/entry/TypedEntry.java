package pl.tariffworkbench.ui.entry;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.Parsed;

/**
 * The state of a text field that holds a value: its text, and what is wrong with it. It reports what the user types,
 * and never what it is told to show.
 */
public class TypedEntry<T> {

    private final ObservableValue<Texts> texts;
    private final EntryFormat<T> format;
    private final StringProperty text = new SimpleStringProperty("");
    private final ObjectProperty<Optional<Message>> problem = new SimpleObjectProperty<>(Optional.empty());
    private Optional<T> value = Optional.empty();
    private boolean writing;

    /** The listener gets each value typed, and nothing for a blank. It is not called for an unreadable text. */
    public TypedEntry(ObservableValue<Texts> texts, EntryFormat<T> format, Consumer<Optional<T>> whenTyped) {
        this.texts = texts;
        this.format = format;
        text.subscribe((before, typed) -> {
            if (!writing) {
                read(typed, whenTyped);
            }
        });
        texts.subscribe(this::rewrite);
    }

    public final StringProperty text() {
        return text;
    }

    /** The value that was last typed or shown. An unreadable text leaves it as it was. */
    public final Optional<T> value() {
        return value;
    }

    public final ObservableValue<Optional<Message>> problem() {
        return problem;
    }

    /** Shows a value that came from elsewhere. If it is what the user typed, their spelling stays. */
    public final void show(Optional<T> newValue) {
        if (!newValue.equals(value)) {
            value = newValue;
            rewrite();
        }
    }

    /** Replaces whatever was typed with the last value, in the product's own spelling. */
    public final void rewrite() {
        writing = true;
        text.set(value.map(shown -> format.format(shown, texts.getValue())).orElse(""));
        writing = false;
        problem.set(parseProblem());
    }

    /** Shows why the value is refused. An unreadable text keeps its own message. */
    public final void showProblem(Optional<Message> refusal) {
        problem.set(parseProblem().or(() -> refusal));
    }

    private void read(String typed, Consumer<Optional<T>> whenTyped) {
        problem.set(parseProblem());
        Optional<T> read = typed.isBlank() ? Optional.empty() : parse().found().or(() -> format.unreadable(typed));
        if (typed.isBlank() || read.isPresent()) {
            value = read;
            whenTyped.accept(read);
        }
    }

    private Optional<Message> parseProblem() {
        return text.get().isBlank() ? Optional.empty() : parse().problem();
    }

    private Parsed<T> parse() {
        return format.parse(text.get(), texts.getValue());
    }
}

package pl.tariffworkbench.ui.entry;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.NumberParser;
import pl.tariffworkbench.text.parse.Parsed;

/** A number being typed: its text, what that reads as, and what is wrong with it. */
public final class NumberEntry {

    private final ObservableValue<Texts> texts;
    private final StringProperty text = new SimpleStringProperty("");
    private final ObjectProperty<Optional<Message>> problem = new SimpleObjectProperty<>(Optional.empty());
    private Optional<Value> value = Optional.empty();
    private Optional<Message> unreadable = Optional.empty();
    private boolean showing;

    /** The listener gets what was typed: a number, the text itself if it is none, or nothing if it is blank. */
    public NumberEntry(ObservableValue<Texts> texts, Consumer<Optional<Value>> whenTyped) {
        this.texts = texts;
        text.addListener((property, before, typed) -> {
            if (!showing) {
                read(typed);
                whenTyped.accept(value);
            }
        });
        texts.addListener((property, before, now) -> write());
    }

    public StringProperty text() {
        return text;
    }

    public ObservableValue<Optional<Message>> problem() {
        return problem;
    }

    /** Shows a value that came from elsewhere. If it is what the user typed, their spelling stays. */
    public void show(Optional<Value> newValue) {
        if (!newValue.equals(value)) {
            value = newValue;
            write();
        }
    }

    /** Shows what a rule has against the number. A text that is no number has its own complaint. */
    public void object(Optional<Message> objection) {
        problem.set(unreadable.or(() -> objection));
    }

    private void read(String typed) {
        Parsed<BigDecimal> parsed = parse(typed);
        value = typed.isBlank()
                ? Optional.empty()
                : Optional.of(parsed.found().<Value>map(Value::of).orElse(Value.of(typed)));
        unreadable = typed.isBlank() ? Optional.empty() : parsed.problem();
        problem.set(unreadable);
    }

    private void write() {
        showing = true;
        text.set(value.map(texts.getValue()::value).orElse(""));
        showing = false;
        unreadable = value.filter(Value.Text.class::isInstance)
                .flatMap(notNumber -> parse(text.get()).problem());
        problem.set(unreadable);
    }

    private Parsed<BigDecimal> parse(String typed) {
        return NumberParser.forTyping(texts.getValue().language()).parse(typed);
    }
}

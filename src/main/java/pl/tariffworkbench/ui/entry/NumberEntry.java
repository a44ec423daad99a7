package pl.tariffworkbench.ui.entry;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.Parsed;

/** The state of a text field for a numeric input. A text that is no number is reported as text, so that the case keeps it. */
public final class NumberEntry extends TypedEntry<Value> {

    private static final EntryFormat<Value> FORMAT = new EntryFormat<>() {
        @Override
        public Parsed<Value> parse(String typed, Texts texts) {
            return NUMBER.parse(typed, texts).map(Value::of);
        }

        @Override
        public String format(Value value, Texts texts) {
            return texts.value(value);
        }

        @Override
        public Optional<Value> unreadable(String typed) {
            return Optional.of(Value.of(typed));
        }
    };

    public NumberEntry(ObservableValue<Texts> texts, Consumer<Optional<Value>> whenTyped) {
        super(texts, FORMAT, whenTyped);
    }
}

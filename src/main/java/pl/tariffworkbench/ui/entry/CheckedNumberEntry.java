package pl.tariffworkbench.ui.entry;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.Texts;

/** The state of a text field for a number that must pass a check, such as lying in a range. */
public final class CheckedNumberEntry {
    private final NumberEntry entry;
    private final Function<BigDecimal, Optional<Message>> check;
    private Optional<BigDecimal> value = Optional.empty();

    /** The listener runs after each change by the user, whether the text can be used or not. */
    public CheckedNumberEntry(
            ObservableValue<Texts> texts, Function<BigDecimal, Optional<Message>> check, Runnable whenTyped) {
        this.check = check;
        this.entry = new NumberEntry(texts, typed -> {
            take(typed);
            whenTyped.run();
        });
    }

    public NumberEntry entry() {
        return entry;
    }

    /** Empty for a blank, and while there is a problem. */
    public Optional<BigDecimal> value() {
        return value;
    }

    public boolean hasProblem() {
        return entry.problem().getValue().isPresent();
    }

    public void show(Optional<BigDecimal> number) {
        value = number;
        entry.show(number.map(Value::of));
        entry.showProblem(Optional.empty());
    }

    private void take(Optional<Value> typed) {
        Optional<BigDecimal> number = typed.flatMap(Value::asNumber);
        Optional<Message> problem = number.flatMap(check);
        entry.showProblem(problem);
        value = number.filter(read -> problem.isEmpty());
    }
}

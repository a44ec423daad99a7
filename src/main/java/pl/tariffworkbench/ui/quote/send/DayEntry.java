package pl.tariffworkbench.ui.quote.send;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.parse.Parsed;

/** One of the quote's two dates, as it is typed. */
final class DayEntry {
    private final ObjectProperty<Optional<Message>> problem = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableValue<LocalDate> day;
    private final Consumer<LocalDate> whenTyped;

    DayEntry(ObservableValue<LocalDate> day, Consumer<LocalDate> whenTyped) {
        this.day = day;
        this.whenTyped = whenTyped;
    }

    ObservableValue<LocalDate> day() {
        return day;
    }

    ObservableValue<Optional<Message>> problem() {
        return problem;
    }

    void type(Parsed<LocalDate> typed) {
        problem.set(typed.problem());
        typed.found().ifPresent(whenTyped);
    }

    /** For when the field shows the day again in place of what was typed. */
    void forgetTyping() {
        problem.set(Optional.empty());
    }
}

package pl.tariffworkbench.ui.whatif;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.cases.SweepPlan;
import pl.tariffworkbench.domain.cases.Variable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.DateParser;
import pl.tariffworkbench.text.parse.NumberParser;
import pl.tariffworkbench.text.parse.Parsed;

/** One end of a sweep's range being typed: a number or a day, or a blank for the usual one. */
final class RangeEnd {
    private final ObservableValue<Texts> texts;
    private final StringProperty text = new SimpleStringProperty("");
    private final ObjectProperty<Optional<Message>> problem = new SimpleObjectProperty<>(Optional.empty());
    private @Nullable Variable variable;
    private Optional<BigDecimal> position = Optional.empty();
    private boolean showing;

    RangeEnd(ObservableValue<Texts> texts, Consumer<Optional<BigDecimal>> whenRead) {
        this.texts = texts;
        texts.addListener((property, before, now) -> write());
        text.addListener((property, before, typed) -> {
            if (!showing && read(typed)) {
                whenRead.accept(position);
            }
        });
    }

    StringProperty text() {
        return text;
    }

    ObservableValue<Optional<Message>> problem() {
        return problem;
    }

    /** If the position is what the user typed, their spelling stays. */
    void show(Variable newVariable, Optional<BigDecimal> newPosition) {
        if (!newVariable.equals(variable) || !newPosition.equals(position)) {
            variable = newVariable;
            position = newPosition;
            write();
        }
    }

    String spell(BigDecimal any) {
        return variable == Variable.Timing.START
                ? texts.getValue().dates().day(SweepPlan.dayAt(any))
                : texts.getValue().numbers().of(any);
    }

    private boolean read(String typed) {
        Parsed<BigDecimal> number =
                NumberParser.forTyping(texts.getValue().language()).parse(typed);
        Parsed<LocalDate> day = DateParser.parse(typed);
        boolean isDay = variable == Variable.Timing.START;
        problem.set((isDay ? day.problem() : number.problem()).filter(found -> !typed.isBlank()));
        if (problem.get().isEmpty()) {
            position = isDay ? day.found().map(SweepPlan::positionOf) : number.found();
        }
        return problem.get().isEmpty();
    }

    private void write() {
        showing = true;
        text.set(position.map(this::spell).orElse(""));
        showing = false;
        problem.set(Optional.empty());
    }
}

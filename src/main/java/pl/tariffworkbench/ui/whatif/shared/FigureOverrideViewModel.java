package pl.tariffworkbench.ui.whatif.shared;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.whatif.OverridableFigures;
import pl.tariffworkbench.domain.cases.CaseScenario;
import pl.tariffworkbench.domain.cases.FigureOverride;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.DateParser;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.entry.NumberEntry;

/** The state of one figure override being edited. Its value is the last one that was valid. */
public final class FigureOverrideViewModel {

    private final Supplier<Optional<OverridableFigures>> overridable;
    private final Consumer<String> whenChanged;
    private final ObjectProperty<FigureOverride> value;
    private final NumberEntry amount;
    private final ObjectProperty<Optional<Message>> dayProblem = new SimpleObjectProperty<>(Optional.empty());

    /** The listener gets an undo topic. */
    FigureOverrideViewModel(
            FigureOverride initial,
            Supplier<Optional<OverridableFigures>> overridable,
            ObservableValue<Texts> texts,
            Consumer<String> whenChanged) {
        this.overridable = overridable;
        this.whenChanged = whenChanged;
        value = new SimpleObjectProperty<>(initial);
        amount = new NumberEntry(texts, this::takeAmount);
        amount.show(Optional.of(Value.of(initial.amount())));
    }

    FigureOverride value() {
        return value.get();
    }

    ObservableValue<FigureOverride> changes() {
        return value;
    }

    Message label() {
        return overridable.get().map(found -> found.describe(value().cells())).orElse(Message.of("what-if.override"));
    }

    /** The tariff's own value of the figure. Empty for a whole column, or an unknown figure. */
    Optional<Quantity> published() {
        WhatIfVariable.Cells cells = value().cells();
        return overridable
                .get()
                .filter(found -> !cells.isSeveral())
                .flatMap(found -> found.number(cells).map(number -> Quantity.of(number, found.unit(cells))));
    }

    Unit unit() {
        return value().mode() == FigureOverride.Mode.PERCENT
                ? Unit.PERCENT
                : overridable.get().map(found -> found.unit(value().cells())).orElse(Unit.NONE);
    }

    public NumberEntry amount() {
        return amount;
    }

    ObservableValue<Optional<Message>> dayProblem() {
        return dayProblem;
    }

    /** Resets the amount, since 8 percent is not 8 złoty. */
    void chooseMode(FigureOverride.Mode mode) {
        WhatIfVariable.Cells cells = value().cells();
        BigDecimal neutral = overridable
                .get()
                .filter(found -> mode == FigureOverride.Mode.SET)
                .flatMap(found -> found.number(cells))
                .orElse(BigDecimal.ZERO);
        amount.show(Optional.of(Value.of(neutral)));
        value.set(new FigureOverride(cells, mode, neutral, value().from()));
        whenChanged.accept("");
    }

    /** A blank stands for all days. */
    public void typeDay(String typed) {
        Parsed<LocalDate> day = DateParser.parse(typed);
        dayProblem.set(typed.isBlank() ? Optional.empty() : day.problem());
        if (dayProblem.get().isEmpty()) {
            value.set(value().withFrom(day.found().orElse(null)));
        }
        whenChanged.accept("day:" + value().cells());
    }

    Optional<Message> unreadable() {
        return amount.problem().getValue().or(dayProblem::get);
    }

    private void takeAmount(Optional<Value> typed) {
        Optional<BigDecimal> number = typed.flatMap(Value::asNumber);
        if (number.isEmpty()) {
            amount.showProblem(Optional.of(Message.of("what-if.override.noAmount")));
        } else if (value().mode() == FigureOverride.Mode.PERCENT
                && number.get().compareTo(CaseScenario.LEAST_PERCENT) < 0) {
            amount.showProblem(Optional.of(Message.of("what-if.override.tooLow")));
        } else {
            value.set(value().withAmount(number.get()));
        }
        whenChanged.accept("amount:" + value().cells());
    }
}

package pl.tariffworkbench.ui.whatif;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.whatif.DurationInDaysOrMonths;
import pl.tariffworkbench.analysis.whatif.ItemWithVersion;
import pl.tariffworkbench.analysis.whatif.PricedVariant;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.ItemScenario;
import pl.tariffworkbench.domain.cases.WhatIfStudy;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.entry.EntryFormat;
import pl.tariffworkbench.ui.entry.NumberEntry;
import pl.tariffworkbench.ui.entry.TypedEntry;
import pl.tariffworkbench.ui.state.Workbench;
import pl.tariffworkbench.ui.whatif.shared.FigureOverrideListViewModel;

/** The state of an item scenario's name, length and overrides. Its other inputs are in the form. */
final class ItemScenarioFormViewModel {
    private final Workbench workbench;
    private final BiConsumer<String, UnaryOperator<ItemScenario>> edit;
    private final Runnable whenUnreadable;

    private final TypedEntry<String> name;
    private final NumberEntry length;
    private final ObjectProperty<Unit> lengthUnit = new SimpleObjectProperty<>(Unit.DAY);
    private final FigureOverrideListViewModel overrides;

    private Optional<ItemWithVersion> resolved = Optional.empty();
    private Optional<Item> baseline = Optional.empty();
    private Optional<DurationInDaysOrMonths> typedLength = Optional.empty();
    private int number;

    /** {@code edit} gets an undo topic and the change. An unreadable text only calls {@code whenUnreadable}. */
    ItemScenarioFormViewModel(
            Workbench workbench, BiConsumer<String, UnaryOperator<ItemScenario>> edit, Runnable whenUnreadable) {
        this.workbench = workbench;
        this.edit = edit;
        this.whenUnreadable = whenUnreadable;
        ObservableValue<Texts> texts = workbench.preferences().texts();
        length = new NumberEntry(texts, this::takeLength);
        name = new TypedEntry<>(
                texts, EntryFormat.TEXT, typed -> edit.accept("name", scenario -> scenario.withName(typed.orElse(""))));
        overrides = new FigureOverrideListViewModel(
                cells -> resolved.map(ItemWithVersion::overridableFigures),
                texts,
                (topic, all) -> edit.accept(topic, scenario -> scenario.withOverrides(all)));
    }

    /** Shows the scenario with this number; none for 0, the baseline. */
    void show(Item item, int newNumber) {
        ItemScenario scenario = newNumber == 0
                ? ItemScenario.UNCHANGED
                : item.study().scenarios().get(newNumber - 1);
        boolean another = newNumber != number;
        Optional<DayRange> periodBefore = resolved.flatMap(ItemWithVersion::period);
        number = newNumber;
        baseline = Optional.of(item);
        resolved = ItemWithVersion.of(scenario.applyTo(item), workbench.calculator());

        name.show(Optional.of(scenario.name()).filter(given -> !given.isBlank()));
        Optional<DayRange> period = resolved.flatMap(ItemWithVersion::period);
        if (another || !period.equals(periodBefore)) {
            period.filter(days -> another || !isTyped(days))
                    .map(DurationInDaysOrMonths::of)
                    .ifPresent(this::showLength);
        }
        if (another || !scenario.overrides().equals(overrides.values())) {
            overrides.show(scenario.overrides());
        }
    }

    StringProperty name() {
        return name.text();
    }

    boolean hasLength() {
        return resolved.filter(found -> found.rule().fields().stream()
                        .anyMatch(field -> field.label().equals(ServicePeriodFields.TO.label())))
                .filter(found -> found.item()
                        .inputs()
                        .find(ServicePeriodFields.FROM.name())
                        .isPresent())
                .isPresent();
    }

    NumberEntry length() {
        return length;
    }

    ObservableValue<Unit> lengthUnit() {
        return lengthUnit;
    }

    void chooseLengthUnit(Unit unit) {
        lengthUnit.set(unit);
        typedLength.ifPresent(typed -> takeLength(Optional.of(Value.of(typed.count()))));
    }

    FigureOverrideListViewModel overrides() {
        return overrides;
    }

    /** The figures that can be overridden, with those that the variants use first. */
    List<WhatIfVariable.Cells> figures(List<PricedVariant> variants) {
        return resolved.map(found -> found.overridableFigures().all(variants)).orElse(List.of());
    }

    boolean takesDates() {
        return resolved.filter(ItemWithVersion::takesChanges).isPresent();
    }

    /** The problem with a typed text that could not be applied to the scenario. */
    Optional<Message> unreadable() {
        return number == 0
                ? Optional.empty()
                : length.problem().getValue().filter(problem -> hasLength()).or(overrides::unreadable);
    }

    private void takeLength(Optional<Value> typed) {
        Optional<Integer> count = typed.flatMap(Value::asNumber)
                .flatMap(given -> WhatIfStudy.count(given, 1, DurationInDaysOrMonths.LONGEST));
        Optional<LocalDate> first = resolved.flatMap(ItemWithVersion::firstDay);
        if (count.isEmpty() || first.isEmpty()) {
            length.showProblem(Optional.of(
                    count.isEmpty()
                            ? Message.of("study.notCount", 1, DurationInDaysOrMonths.LONGEST)
                            : Message.of("what-if.length.noStart")));
            whenUnreadable.run();
            return;
        }
        DurationInDaysOrMonths wanted = new DurationInDaysOrMonths(count.get(), lengthUnit.get() == Unit.MONTH);
        typedLength = Optional.of(wanted);
        Item variant = resolved.orElseThrow().item();
        Item edited = variant.withInputs(wanted.applyTo(variant.inputs(), first.get()));
        edit.accept("length", scenario -> scenario.leadingTo(edited, baseline.orElseThrow()));
    }

    /**
     * Whether the user typed this length. It then stays, so that "30" days does not turn into "1" month as they type.
     */
    private boolean isTyped(DayRange period) {
        return length.problem().getValue().isEmpty()
                && typedLength.map(typed -> typed.lastDay(period.from())).equals(Optional.of(period.to()));
    }

    private void showLength(DurationInDaysOrMonths shown) {
        typedLength = Optional.of(shown);
        length.show(Optional.of(Value.of(shown.count())));
        length.showProblem(Optional.empty());
        lengthUnit.set(shown.unit());
    }
}

package pl.tariffworkbench.ui.quote.need;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.cheapest.Capacities;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.Parsed;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.state.NumberEntry;

/** The same need on every day of a period. */
final class LevelNeed {
    private final ObjectProperty<Parsed<LocalDate>> from;
    private final ObjectProperty<Parsed<LocalDate>> to;
    private final Map<Component, NumberEntry> entries = new EnumMap<>(Component.class);
    private final Map<Component, Optional<Value>> amounts = new EnumMap<>(Component.class);
    private final ObjectProperty<Optional<Message>> problemWithEnd = new SimpleObjectProperty<>(Optional.empty());

    LevelNeed(DayRange days, Capacities example, ObservableValue<Texts> texts, Runnable whenChanged) {
        from = new SimpleObjectProperty<>(Parsed.of(days.from()));
        to = new SimpleObjectProperty<>(Parsed.of(days.to()));
        Stream.of(from, to)
                .forEach(day -> day.subscribe((before, now) -> {
                    checkEnd();
                    whenChanged.run();
                }));
        for (Component kind : Capacities.KINDS) {
            amounts.put(kind, Optional.of(Value.of(example.get(kind))));
            entries.put(kind, new NumberEntry(texts, typed -> {
                amounts.put(kind, typed);
                entry(kind).object(typed.flatMap(value -> NeedRows.problemWith(kind, value)));
                whenChanged.run();
            }));
            entry(kind).show(amount(kind));
        }
        // An entry forgets the objection when it is written out in another language.
        texts.subscribe((before, now) -> entries.forEach(
                (kind, entry) -> entry.object(amount(kind).flatMap(value -> NeedRows.problemWith(kind, value)))));
    }

    ObjectProperty<Parsed<LocalDate>> from() {
        return from;
    }

    ObjectProperty<Parsed<LocalDate>> to() {
        return to;
    }

    ObservableValue<Optional<Message>> problemWithEnd() {
        return problemWithEnd;
    }

    NumberEntry entry(Component kind) {
        return requireNonNull(entries.get(kind));
    }

    /** Empty while any field has a problem. */
    Optional<List<Value>> rows() {
        boolean flawed = from.get().problem().isPresent()
                || problemWithEnd.get().isPresent()
                || entries.values().stream()
                        .anyMatch(entry -> entry.problem().getValue().isPresent());
        return flawed
                ? Optional.empty()
                : Optional.of(List.of(NeedRows.row(
                        new DayRange(
                                from.get().found().orElseThrow(),
                                to.get().found().orElseThrow()),
                        this::amount)));
    }

    private Optional<Value> amount(Component kind) {
        return requireNonNull(amounts.get(kind));
    }

    private void checkEnd() {
        problemWithEnd.set(to.get()
                .problem()
                .or(() -> from.get()
                        .found()
                        .flatMap(first -> to.get()
                                .found()
                                .filter(last -> last.isBefore(first))
                                .map(last -> Message.of("core.period.backwards", last, first)))));
    }
}

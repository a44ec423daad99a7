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
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.Parsed;
import pl.tariffworkbench.ui.entry.NumberEntry;

/** The same need on every day of a period. */
final class LevelNeed {

    private final ObjectProperty<Parsed<LocalDate>> from;
    private final ObjectProperty<Parsed<LocalDate>> to;
    private final Map<Component, NumberEntry> entries = new EnumMap<>(Component.class);
    private final Map<Component, Value> amounts = new EnumMap<>(Component.class);
    private final ObjectProperty<Optional<Message>> problemWithEnd = new SimpleObjectProperty<>(Optional.empty());
    private LocalDate lastReadFrom;
    private LocalDate lastReadTo;

    LevelNeed(TypedNeed.Level first, ObservableValue<Texts> texts, Runnable whenChanged) {
        lastReadFrom = first.from();
        lastReadTo = first.to();
        from = new SimpleObjectProperty<>(Parsed.of(first.from()));
        to = new SimpleObjectProperty<>(Parsed.of(first.to()));
        Stream.of(from, to)
                .forEach(day -> day.subscribe((before, now) -> {
                    readDays();
                    whenChanged.run();
                }));
        readDays();

        amounts.putAll(first.amounts());
        for (Component kind : Capacities.KINDS) {
            entries.put(kind, new NumberEntry(texts, typed -> {
                typed.ifPresentOrElse(amount -> amounts.put(kind, amount), () -> amounts.remove(kind));
                checkAmounts();
                whenChanged.run();
            }));
            entry(kind).show(amount(kind));
        }
        // Also after a change of language, since an entry forgets the objection when it is written out again.
        texts.subscribe(now -> checkAmounts());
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

    TypedNeed.Level typed() {
        return new TypedNeed.Level(lastReadFrom, lastReadTo, Map.copyOf(amounts));
    }

    /** Empty while any field has a problem. */
    Optional<List<Value>> rows() {
        boolean flawed = from.get().problem().isPresent()
                || problemWithEnd.get().isPresent()
                || entries.values().stream()
                        .anyMatch(entry -> entry.problem().getValue().isPresent());
        return flawed
                ? Optional.empty()
                : Optional.of(List.of(NeedRows.row(new DayRange(lastReadFrom, lastReadTo), amounts)));
    }

    private Optional<Value> amount(Component kind) {
        return Optional.ofNullable(amounts.get(kind));
    }

    private void checkAmounts() {
        entries.forEach(
                (kind, entry) -> entry.showProblem(amount(kind).flatMap(value -> NeedRows.problemWith(kind, value))));
    }

    private void readDays() {
        lastReadFrom = from.get().found().orElse(lastReadFrom);
        lastReadTo = to.get().found().orElse(lastReadTo);
        Optional<Message> backwards = from.get()
                .found()
                .filter(first -> lastReadTo.isBefore(first))
                .map(first -> Message.of("core.period.backwards", lastReadTo, first));
        problemWithEnd.set(to.get().problem().or(() -> backwards));
    }
}

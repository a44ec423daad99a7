package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.cases.Variable;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.GroupKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.Kind;
import pl.tariffworkbench.domain.input.ListKind;
import pl.tariffworkbench.domain.input.MapKind;
import pl.tariffworkbench.domain.input.NumberKind;
import pl.tariffworkbench.domain.input.Place;
import pl.tariffworkbench.domain.storage.BookingFields;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** Finds the numbers among an item's inputs, down to the cells of its tables. */
final class InputVariables {
    /** A longer table is offered only by whole columns. */
    private static final int MOST_SINGLE_ROWS = 12;

    private static final Set<Unit> METERED =
            Set.of(Unit.M3, Unit.M3_PER_HOUR, Unit.M3_PER_YEAR, Unit.KWH, Unit.KWH_PER_HOUR, Unit.KWH_PER_YEAR);

    private final ResolvedItem subject;
    private final Map<Variable, InputVariable> found = new LinkedHashMap<>();

    /** Where the search stands, as a path and for a person. */
    private record Trail(List<String> path, Phrase label) {
        Trail into(String segment, Phrase newLabel) {
            return new Trail(Stream.concat(path.stream(), Stream.of(segment)).toList(), newLabel);
        }
    }

    private InputVariables(ResolvedItem subject) {
        this.subject = subject;
    }

    static List<InputVariable> of(ResolvedItem subject) {
        InputVariables search = new InputVariables(subject);
        Inputs inputs = subject.inputs();
        for (Field<?> field : subject.rule().fields()) {
            Optional<Value> given = subject.item().inputs().find(field.name());
            given.or(field::defaultValue)
                    .filter(value -> applies(field, inputs))
                    .ifPresent(value -> search.visit(
                            field.kind(),
                            value,
                            inputs.placeOf(field),
                            new Trail(List.of(field.name()), field.label())));
        }
        return List.copyOf(search.found.values());
    }

    private void visit(Kind<?> kind, Value value, Place place, Trail trail) {
        if (kind instanceof NumberKind number) {
            RefusalException.attempt(() -> number.read(value, place)).ifPresent(input -> add(number, input, trail));
        } else if (kind instanceof GroupKind group && value instanceof Value.Entries entries) {
            Inputs nested = place.siblings().nested(entries, place);
            for (Field<?> field : group.fields()) {
                Trail deeper = trail.into(field.name(), Message.of("core.place.within", trail.label(), field.label()));
                entries.find(field.name())
                        .filter(member -> applies(field, nested))
                        .ifPresent(member -> visit(field.kind(), member, nested.placeOf(field), deeper));
            }
        } else if (kind instanceof ListKind<?> list && value instanceof Value.Sequence sequence) {
            Map<Trail, Value> rows = new LinkedHashMap<>();
            for (Value row : sequence.values()) {
                int number = rows.size() + 1;
                rows.put(trail.into(String.valueOf(number), Message.of("core.place.row", trail.label(), number)), row);
            }
            visitRows(list.element(), rows, place, trail);
        } else if (kind instanceof MapKind<?, ?> map && value instanceof Value.Entries entries) {
            Map<Trail, Value> rows = new LinkedHashMap<>();
            entries.byName()
                    .forEach((name, entry) ->
                            rows.put(trail.into(name, Message.of("core.place.within", trail.label(), name)), entry));
            visitRows(map.entry().kind(), rows, place, trail);
        }
    }

    private void visitRows(Kind<?> kind, Map<Trail, Value> rows, Place place, Trail table) {
        if (rows.size() > 1) {
            Trail every = table.into(Variable.Numbers.EVERY, Message.of("study.cells.table", table.label()));
            rows.values().forEach(row -> visit(kind, row, place, every));
        }
        if (rows.size() <= MOST_SINGLE_ROWS) {
            rows.forEach((trail, row) -> visit(kind, row, place, trail));
        }
    }

    private void add(NumberKind kind, Input input, Trail trail) {
        Variable.Numbers variable = new Variable.Numbers(trail.path());
        boolean byDefault = subject.item().inputs().find(trail.path().get(0)).isEmpty();
        found.computeIfAbsent(
                variable,
                key -> new InputVariable(variable, trail.label(), input, stepOf(kind, input.unit()), byDefault));
    }

    /** Storage volume is sold in whole units (3.3), and distribution rounds what is metered to whole ones (1.7). */
    private Optional<BigDecimal> stepOf(NumberKind kind, Unit unit) {
        if (kind.equals(BookingFields.VOLUME.kind())) {
            return RefusalException.attempt(
                    () -> StorageTariff.of(subject.version()).volumeUnit().number());
        }
        boolean rounded = subject.version().family() == Family.DISTRIBUTION && METERED.contains(unit);
        return kind.wholeOnly() || rounded ? Optional.of(BigDecimal.ONE) : Optional.empty();
    }

    private static boolean applies(Field<?> field, Inputs inputs) {
        return RefusalException.attempt(() -> field.appliesTo(inputs)).orElse(false);
    }
}

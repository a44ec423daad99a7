package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.InputLocation;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListFieldKind;
import pl.tariffworkbench.domain.input.MapFieldKind;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.storage.StorageBookingFields;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** Finds the numeric inputs of an item that can be varied, including the cells of its tables. */
final class InputVariableFinder {
    /** A table with more rows is offered only as whole columns, not cell by cell. */
    private static final int MOST_SINGLE_ROWS = 12;

    private static final Set<Unit> METERED =
            Set.of(Unit.M3, Unit.M3_PER_HOUR, Unit.M3_PER_YEAR, Unit.KWH, Unit.KWH_PER_HOUR, Unit.KWH_PER_YEAR);

    private final ItemWithVersion resolved;
    private final Map<WhatIfVariable, NumericInputVariable> found = new LinkedHashMap<>();

    /** A place among the inputs, as a path and as a label. */
    private record Position(List<String> path, Phrase label) {
        Position into(String segment, Phrase newLabel) {
            return new Position(Stream.concat(path.stream(), Stream.of(segment)).toList(), newLabel);
        }
    }

    private InputVariableFinder(ItemWithVersion resolved) {
        this.resolved = resolved;
    }

    static List<NumericInputVariable> of(ItemWithVersion resolved) {
        InputVariableFinder search = new InputVariableFinder(resolved);
        Inputs inputs = resolved.inputs();
        for (Field<?> field : resolved.rule().fields()) {
            Position position = new Position(List.of(field.name()), field.label());
            inputs.values()
                    .find(field.name())
                    .or(field::defaultValue)
                    .filter(value -> applies(field, inputs))
                    .ifPresent(value -> search.visit(field.kind(), value, inputs.placeOf(field), position));
        }
        return List.copyOf(search.found.values());
    }

    private void visit(FieldKind<?> kind, Value value, InputLocation place, Position position) {
        switch (kind.type()) {
            case NUMBER -> {
                NumberFieldKind number = (NumberFieldKind) kind;
                RefusalException.attempt(() -> number.read(value, place))
                        .ifPresent(input -> add(number, input, position));
            }
            case GROUP -> visitGroup((CompositeFieldKind) kind, value, place, position);
            case LIST -> visitRows(((ListFieldKind<?>) kind).element(), rowsOfList(value, position), place, position);
            case MAP ->
                visitRows(((MapFieldKind<?, ?>) kind).entry().kind(), rowsOfMap(value, position), place, position);
            case TEXT, FLAG, CHOICE, DAY, MONTH, MOMENT -> {}
        }
    }

    private void visitGroup(CompositeFieldKind group, Value value, InputLocation place, Position position) {
        if (value instanceof Value.Entries entries) {
            Inputs nested = place.siblings().nested(entries, place);
            for (Field<?> field : group.fields()) {
                Position deeper =
                        position.into(field.name(), Message.of("core.place.within", position.label(), field.label()));
                entries.find(field.name())
                        .filter(member -> applies(field, nested))
                        .ifPresent(member -> visit(field.kind(), member, nested.placeOf(field), deeper));
            }
        }
    }

    private static Map<Position, Value> rowsOfList(Value value, Position position) {
        Map<Position, Value> rows = new LinkedHashMap<>();
        if (value instanceof Value.Sequence sequence) {
            for (Value row : sequence.values()) {
                int number = rows.size() + 1;
                rows.put(
                        position.into(String.valueOf(number), Message.of("core.place.row", position.label(), number)),
                        row);
            }
        }
        return rows;
    }

    private static Map<Position, Value> rowsOfMap(Value value, Position position) {
        Map<Position, Value> rows = new LinkedHashMap<>();
        if (value instanceof Value.Entries entries) {
            entries.byName()
                    .forEach((name, entry) -> rows.put(
                            position.into(name, Message.of("core.place.within", position.label(), name)), entry));
        }
        return rows;
    }

    private void visitRows(FieldKind<?> kind, Map<Position, Value> rows, InputLocation place, Position table) {
        if (rows.size() > 1) {
            Position every = table.into(WhatIfVariable.Numbers.EVERY, Message.of("study.cells.table", table.label()));
            rows.values().forEach(row -> visit(kind, row, place, every));
        }
        if (rows.size() <= MOST_SINGLE_ROWS) {
            rows.forEach((position, row) -> visit(kind, row, place, position));
        }
    }

    private void add(NumberFieldKind kind, Input input, Position position) {
        WhatIfVariable.Numbers variable = new WhatIfVariable.Numbers(position.path());
        boolean byDefault =
                resolved.item().inputs().find(position.path().get(0)).isEmpty();
        found.computeIfAbsent(
                variable,
                key -> new NumericInputVariable(
                        variable, position.label(), input, stepOf(kind, input.unit()), byDefault));
    }

    /** Storage volume is sold in whole units (3.3), and distribution rounds what is metered to whole ones (1.7). */
    private Optional<BigDecimal> stepOf(NumberFieldKind kind, Unit unit) {
        if (kind.equals(StorageBookingFields.VOLUME.kind())) {
            return RefusalException.attempt(
                    () -> StorageTariff.of(resolved.version()).volumeUnit().number());
        }
        boolean rounded = resolved.version().family() == Family.DISTRIBUTION && METERED.contains(unit);
        return kind.wholeOnly() || rounded ? Optional.of(BigDecimal.ONE) : Optional.empty();
    }

    static boolean applies(Field<?> field, Inputs inputs) {
        return RefusalException.attempt(() -> field.appliesTo(inputs)).orElse(false);
    }
}

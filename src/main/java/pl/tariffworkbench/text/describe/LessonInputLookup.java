package pl.tariffworkbench.text.describe;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.ListFieldKind;

/** The inputs of a settled item, or of one of its rows, under the names by which a lesson's placeholders ask for them. */
record LessonInputLookup(Inputs inputs, List<Field<?>> fields) {

    static LessonInputLookup of(SettledItemForTeaching example) {
        return new LessonInputLookup(
                example.inputs(), example.rule().fieldsUnder(example.tariff().version()));
    }

    Optional<Field<?>> field(String name) {
        return fields.stream().filter(field -> field.name().equals(name)).findFirst();
    }

    /** Empty if the value is left out, or is of another type. */
    <T> Optional<T> find(String name, Class<T> type) {
        return field(name).flatMap(inputs::find).filter(type::isInstance).map(type::cast);
    }

    /** A row of a table, counted from 1. */
    Optional<LessonInputLookup> row(String table, int number) {
        FieldKind<?> kind = field(table).map(Field::kind).orElse(null);
        List<?> rows = find(table, List.class).orElse(List.of());
        return kind instanceof ListFieldKind<?> list
                        && list.element() instanceof CompositeFieldKind row
                        && number <= rows.size()
                ? Optional.of(new LessonInputLookup((Inputs) rows.get(number - 1), row.fields()))
                : Optional.empty();
    }

    /** One of a table of numbers by name or by month. */
    Optional<Input> number(String table, String key) {
        Map<?, ?> entries = find(table, Map.class).orElse(Map.of());
        return entries.entrySet().stream()
                .filter(entry -> entry.getKey().toString().equals(key) && entry.getValue() instanceof Input)
                .map(entry -> (Input) entry.getValue())
                .findFirst();
    }
}

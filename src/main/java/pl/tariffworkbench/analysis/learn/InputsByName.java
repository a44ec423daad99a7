package pl.tariffworkbench.analysis.learn;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.GroupKind;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.Kind;
import pl.tariffworkbench.domain.input.ListKind;

/** The inputs of a settled item, or of one of its rows, read by the names that they have in files. */
public record InputsByName(Inputs inputs, List<Field<?>> fields) {

    public Optional<Field<?>> field(String name) {
        return fields.stream().filter(field -> field.name().equals(name)).findFirst();
    }

    /** Empty if the value is left out, or is of another type. */
    public <T> Optional<T> find(String name, Class<T> type) {
        return field(name).flatMap(inputs::find).filter(type::isInstance).map(type::cast);
    }

    public Optional<Input> number(String name) {
        return find(name, Input.class);
    }

    public Optional<LocalDate> day(String name) {
        return find(name, LocalDate.class);
    }

    public Optional<ZonedDateTime> moment(String name) {
        return find(name, ZonedDateTime.class);
    }

    /** The rows of a table; none if there is no such table. */
    public List<InputsByName> rows(String name) {
        Kind<?> kind = field(name).map(Field::kind).orElse(null);
        if (!(kind instanceof ListKind<?> list) || !(list.element() instanceof GroupKind row)) {
            return List.of();
        }
        List<?> rows = find(name, List.class).orElse(List.of());
        return rows.stream()
                .map(values -> new InputsByName((Inputs) values, row.fields()))
                .toList();
    }

    /** A table of numbers by name, in the order given. */
    public Map<String, Input> numbers(String name) {
        Map<?, ?> entries = find(name, Map.class).orElse(Map.of());
        Map<String, Input> numbers = new LinkedHashMap<>();
        entries.forEach((key, value) -> {
            if (value instanceof Input number) {
                numbers.put(key.toString(), number);
            }
        });
        return numbers;
    }
}

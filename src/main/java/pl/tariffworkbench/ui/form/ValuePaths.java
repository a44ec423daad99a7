package pl.tariffworkbench.ui.form;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.input.CompositeFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.value.Value;

/** Finds and changes an item's values by path: {@code packages}, or {@code reading.date} within a group. */
final class ValuePaths {

    private ValuePaths() {}

    static String ownerOf(String path) {
        return path.contains(".") ? path.substring(0, path.indexOf('.')) : path;
    }

    static Optional<Field<?>> named(List<Field<?>> fields, String name) {
        return fields.stream().filter(field -> field.name().equals(name)).findFirst();
    }

    static Field<?> find(List<Field<?>> fields, String path) {
        String name = ownerOf(path);
        Field<?> field =
                named(fields, name).orElseThrow(() -> new IllegalArgumentException("The rule has no field " + path));
        return field.kind() instanceof CompositeFieldKind group && !name.equals(path)
                ? find(group.fields(), path.substring(name.length() + 1))
                : field;
    }

    static Value.Entries put(Value.Entries values, String name, Optional<Value> value) {
        return value.map(given -> values.with(name, given)).orElseGet(() -> values.without(name));
    }
}

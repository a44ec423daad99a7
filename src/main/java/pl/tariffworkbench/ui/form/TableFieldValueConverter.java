package pl.tariffworkbench.ui.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.MapFieldKind;
import pl.tariffworkbench.domain.value.Value;

/** Converts the value of a list or map field to the rows of a form's table, and back. */
record TableFieldValueConverter(Field<?> field) {

    /** The value of a table, with the path by which a refusal names each row. A blank row has an empty path. */
    record Written(Optional<Value> value, List<String> paths) {}

    List<Field<?>> columns() {
        return FieldSignature.membersOf(field.kind());
    }

    List<Value.Entries> rowsOf(Optional<Value> given) {
        Value value = given.filter(found -> InputWithoutField.fits(field.kind(), found))
                .orElse(Value.Entries.EMPTY);
        List<Value.Entries> rows = new ArrayList<>();
        if (value instanceof Value.Sequence list) {
            list.values().forEach(row -> rows.add((Value.Entries) row));
        } else if (value instanceof Value.Entries entries && field.kind() instanceof MapFieldKind<?, ?> map) {
            entries.byName().forEach((key, entry) -> {
                Value.Entries row =
                        ValuePaths.put(Value.Entries.EMPTY, map.key().name(), filled(Value.of(key.strip())));
                rows.add(ValuePaths.put(row, map.entry().name(), filled(entry)));
            });
        }
        return rows;
    }

    /**
     * Converts rows to the field's value. Blank rows are left out, and an optional table with only blank rows has no
     * value.
     */
    Written write(List<Value.Entries> rows) {
        List<String> paths = new ArrayList<>();
        Value value = field.kind() instanceof MapFieldKind<?, ?> map ? asMap(map, rows, paths) : asList(rows, paths);
        boolean leftOut = !field.isRequired() && paths.stream().allMatch(String::isEmpty);
        return new Written(leftOut ? Optional.empty() : Optional.of(value), paths);
    }

    /** The column that a refusal's path names. A path to a whole row gives the first column or, in a map, the second. */
    int columnOf(String path, String rowPath) {
        if (field.kind() instanceof MapFieldKind<?, ?>) {
            return 1;
        }
        List<Field<?>> columns = columns();
        return IntStream.range(0, columns.size())
                .filter(column -> RefusalPaths.isWithin(
                        path, rowPath + "." + columns.get(column).name()))
                .findFirst()
                .orElse(0);
    }

    private Value asList(List<Value.Entries> rows, List<String> paths) {
        List<Value> kept = new ArrayList<>();
        for (Value.Entries row : rows) {
            if (row.byName().isEmpty()) {
                paths.add("");
            } else {
                kept.add(row);
                paths.add(field.name() + "[" + kept.size() + "]");
            }
        }
        return Value.of(kept);
    }

    private Value asMap(MapFieldKind<?, ?> map, List<Value.Entries> rows, List<String> paths) {
        Map<String, Value> entries = new LinkedHashMap<>();
        Map<String, Integer> repeats = new HashMap<>();
        for (Value.Entries row : rows) {
            if (row.byName().isEmpty()) {
                paths.add("");
                continue;
            }
            String name = row.text(map.key().name()).orElse("").strip();
            // A repeated name is padded, so that its row is kept and refused rather than lost.
            String key = name + " ".repeat(repeats.merge(name, 1, Integer::sum) - 1);
            entries.put(key, row.find(map.entry().name()).orElse(Value.of("")));
            paths.add(field.name() + "." + key);
        }
        return new Value.Entries(entries);
    }

    private static Optional<Value> filled(Value value) {
        return Optional.of(value).filter(given -> !given.equals(Value.of("")));
    }
}

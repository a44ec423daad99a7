package pl.tariffworkbench.domain.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import pl.tariffworkbench.domain.value.Value;

/** Rewrites each single value within some inputs, at any depth of groups, lists and maps. */
public final class NestedInputValueMapper {

    private final BiFunction<FieldKind<?>, Value, Value> rewrite;

    /** The function gets each value with its kind. The keys of maps are given to it too, and must stay texts. */
    public NestedInputValueMapper(BiFunction<FieldKind<?>, Value, Value> rewrite) {
        this.rewrite = rewrite;
    }

    /** Values that no field declares, or that have the wrong shape, stay as they are. */
    public Value.Entries rewriteIn(Value.Entries values, List<Field<?>> fields) {
        Map<String, Value> members = new LinkedHashMap<>(values.byName());
        fields.forEach(field -> members.computeIfPresent(field.name(), (name, old) -> visit(field.kind(), old)));
        return new Value.Entries(members);
    }

    private Value visit(FieldKind<?> kind, Value value) {
        return switch (kind.type()) {
            case NUMBER, TEXT, FLAG, CHOICE, DAY, MONTH, MOMENT -> rewrite.apply(kind, value);
            case GROUP ->
                value instanceof Value.Entries group ? rewriteIn(group, ((CompositeFieldKind) kind).fields()) : value;
            case LIST -> value instanceof Value.Sequence list ? visitList((ListFieldKind<?>) kind, list) : value;
            case MAP -> value instanceof Value.Entries map ? visitMap((MapFieldKind<?, ?>) kind, map) : value;
        };
    }

    private Value visitList(ListFieldKind<?> kind, Value.Sequence list) {
        return Value.of(list.values().stream()
                .map(element -> visit(kind.element(), element))
                .toList());
    }

    private Value visitMap(MapFieldKind<?, ?> kind, Value.Entries map) {
        Map<String, Value> entries = new LinkedHashMap<>();
        map.byName().forEach((key, entry) -> {
            Value.Text newKey = (Value.Text) visit(kind.key().kind(), Value.of(key));
            entries.put(newKey.text(), visit(kind.entry().kind(), entry));
        });
        return new Value.Entries(entries);
    }
}

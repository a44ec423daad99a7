package pl.tariffworkbench.domain.input;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/**
 * The kind of a field that holds values by name or by month, in the order given: {@code {"2013-01": 1200}}.
 *
 * @param key heads the first column of the table that a form shows
 * @param entry heads the second
 */
public record MapFieldKind<K, V>(Field<K> key, Field<V> entry) implements FieldKind<Map<K, V>> {

    @Override
    public Map<K, V> read(Value value, InputLocation place) {
        if (!(value instanceof Value.Entries entries)) {
            throw place.unreadable(value, Message.of("core.expected.map", key.label(), entry.label()));
        }
        if (entries.byName().size() > InputSanityLimits.ROWS) {
            throw place.refusal("", "core.limit.rows", InputSanityLimits.ROWS);
        }
        Map<K, V> result = new LinkedHashMap<>();
        entries.byName().forEach((name, given) -> {
            InputLocation at = place.entry(name);
            if (result.put(key.kind().read(Value.of(name), at), entry.kind().read(given, at)) != null) {
                throw at.refusal("", "core.input.givenTwice");
            }
        });
        return Collections.unmodifiableMap(result);
    }
}

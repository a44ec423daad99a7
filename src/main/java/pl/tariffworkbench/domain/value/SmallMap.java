package pl.tariffworkbench.domain.value;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable map of a few names that keeps their order. A portfolio holds one for every item, and two arrays take
 * a fifth of a hash map's memory.
 */
final class SmallMap extends AbstractMap<String, Value> {

    /** Beyond this, searching name by name would be slow. */
    private static final int LARGEST = 16;

    private final String[] names;
    private final Value[] values;

    private SmallMap(Map<String, Value> source) {
        names = source.keySet().toArray(String[]::new);
        values = source.values().toArray(Value[]::new);
    }

    static Map<String, Value> copyOf(Map<String, Value> source) {
        return source.size() <= LARGEST
                ? new SmallMap(source)
                : Collections.unmodifiableMap(new LinkedHashMap<>(source));
    }

    @Override
    public @Nullable Value get(@Nullable Object name) {
        for (int i = 0; i < names.length; i++) {
            if (names[i].equals(name)) {
                return values[i];
            }
        }
        return null;
    }

    @Override
    public int size() {
        return names.length;
    }

    @Override
    public Set<Map.Entry<String, Value>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Map.Entry<String, Value>> iterator() {
                List<Map.Entry<String, Value>> entries = new ArrayList<>(names.length);
                for (int i = 0; i < names.length; i++) {
                    entries.add(Map.entry(names[i], values[i]));
                }
                return Collections.unmodifiableList(entries).iterator();
            }

            @Override
            public int size() {
                return names.length;
            }
        };
    }
}

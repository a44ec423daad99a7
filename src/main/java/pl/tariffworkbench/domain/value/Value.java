package pl.tariffworkbench.domain.value;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Data as the user wrote it, before any rule has judged it. Keeping it this way lets a case with a mistake in it be
 * opened, corrected and saved with nothing lost. Days, months and times are ISO texts.
 */
public sealed interface Value {

    static Numeric of(BigDecimal number) {
        return new Numeric(number);
    }

    static Numeric of(long number) {
        return new Numeric(BigDecimal.valueOf(number));
    }

    static Text of(String text) {
        return new Text(text);
    }

    static Text of(LocalDate day) {
        return new Text(day.toString());
    }

    static Flag of(boolean flag) {
        return new Flag(flag);
    }

    static Sequence of(List<? extends Value> values) {
        return new Sequence(List.copyOf(values));
    }

    /** Equality that takes 1.5 and 1.50 for the same number. */
    default boolean sameAs(Value other) {
        return equals(other);
    }

    record Numeric(BigDecimal number) implements Value {
        @Override
        public boolean sameAs(Value other) {
            return other instanceof Numeric numeric && number.compareTo(numeric.number) == 0;
        }
    }

    record Text(String text) implements Value {}

    record Flag(boolean flag) implements Value {}

    record Sequence(List<Value> values) implements Value {
        public Sequence {
            values = List.copyOf(values);
        }

        @Override
        public boolean sameAs(Value other) {
            return other instanceof Sequence sequence
                    && values.size() == sequence.values.size()
                    && IntStream.range(0, values.size())
                            .allMatch(i -> values.get(i).sameAs(sequence.values.get(i)));
        }
    }

    /** Named values, in the order that they were given. */
    record Entries(Map<String, Value> byName) implements Value {

        public static final Entries EMPTY = new Entries(Map.of());

        public Entries {
            byName = SmallMap.copyOf(byName);
        }

        public Optional<Value> find(String name) {
            return Optional.ofNullable(byName.get(name));
        }

        public Entries with(String name, Value value) {
            Map<String, Value> changed = new LinkedHashMap<>(byName);
            changed.put(name, value);
            return new Entries(changed);
        }

        public Entries without(String... names) {
            Map<String, Value> changed = new LinkedHashMap<>(byName);
            Arrays.stream(names).forEach(changed::remove);
            return new Entries(changed);
        }

        @Override
        public boolean sameAs(Value other) {
            return other instanceof Entries entries
                    && byName.size() == entries.byName.size()
                    && byName.entrySet().stream()
                            .allMatch(entry -> entries.find(entry.getKey())
                                    .filter(entry.getValue()::sameAs)
                                    .isPresent());
        }
    }
}

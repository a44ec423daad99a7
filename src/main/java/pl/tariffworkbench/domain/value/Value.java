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
 * Raw data, shaped like JSON, as the user wrote it and before any rule has checked it. Keeping it this way lets a case
 * with a mistake in it be opened, corrected and saved with nothing lost. Days, months and times are ISO texts.
 */
public sealed interface Value {

    static Numeric of(Money amount) {
        return of(amount.zloty());
    }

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

    /** Empty for anything but a number. */
    default Optional<BigDecimal> asNumber() {
        return this instanceof Numeric numeric ? Optional.of(numeric.number()) : Optional.empty();
    }

    /** Empty for anything but a text. */
    default Optional<String> asText() {
        return this instanceof Text text ? Optional.of(text.text()) : Optional.empty();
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

        /** Empty if the name is missing, or holds anything but a number. */
        public Optional<BigDecimal> number(String name) {
            return find(name).flatMap(Value::asNumber);
        }

        /** Empty if the name is missing, or holds anything but a text. */
        public Optional<String> text(String name) {
            return find(name).flatMap(Value::asText);
        }

        /** The nested entries under a name. None if the name is missing, or holds anything else. */
        public Entries group(String name) {
            return byName.get(name) instanceof Entries group ? group : EMPTY;
        }

        /** The rows of a table. Elements that are not {@code Entries} are left out. */
        public List<Entries> rows(String name) {
            return byName.get(name) instanceof Sequence rows
                    ? rows.values().stream()
                            .filter(Entries.class::isInstance)
                            .map(Entries.class::cast)
                            .toList()
                    : List.of();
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

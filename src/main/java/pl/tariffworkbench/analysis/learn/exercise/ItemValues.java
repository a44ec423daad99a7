package pl.tariffworkbench.analysis.learn.exercise;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.ServicePeriod;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Value;

/** The inputs of an item, or of one of its rows, being put together. Each method gives a new set. */
record ItemValues(Value.Entries entries) {

    static final ItemValues NONE = new ItemValues(Value.Entries.EMPTY);

    /** A name, or the code of a choice. */
    ItemValues with(Field<?> field, String text) {
        return with(field, Value.of(text));
    }

    <E extends Coded> ItemValues with(Field<E> field, E choice) {
        return with(field, choice.code());
    }

    ItemValues with(Field<Input> field, long number) {
        return with(field, number, 0);
    }

    /** So many tenths, hundredths or the like: 108 with two places is 1.08. */
    ItemValues with(Field<Input> field, long digits, int places) {
        return with(field, Value.of(BigDecimal.valueOf(digits, places)));
    }

    ItemValues with(Field<LocalDate> field, LocalDate day) {
        return with(field, day.toString());
    }

    ItemValues with(Field<YearMonth> field, YearMonth month) {
        return with(field, month.toString());
    }

    ItemValues with(Field<ZonedDateTime> field, LocalDateTime time) {
        return with(field, time.toString());
    }

    /** Adds one number to a table by name or by month. */
    <K> ItemValues withEntry(Field<Map<K, Input>> field, K key, long number) {
        Value.Entries table = (Value.Entries) entries.find(field.name()).orElse(Value.Entries.EMPTY);
        return with(field, table.with(key.toString(), Value.of(number)));
    }

    ItemValues withNames(Field<List<String>> field, List<String> names) {
        return with(field, Value.of(names.stream().map(Value::of).toList()));
    }

    ItemValues withNumbers(Field<List<Input>> field, List<Integer> numbers) {
        return with(field, Value.of(numbers.stream().<Value>map(Value::of).toList()));
    }

    ItemValues withRows(Field<List<Inputs>> field, ItemValues... rows) {
        return with(field, Value.of(Stream.of(rows).map(ItemValues::entries).toList()));
    }

    ItemValues during(DayRange days) {
        return with(ServicePeriod.FROM, days.from()).with(ServicePeriod.TO, days.to());
    }

    private ItemValues with(Field<?> field, Value value) {
        return new ItemValues(entries.with(field.name(), value));
    }
}

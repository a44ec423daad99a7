package pl.tariffworkbench.analysis.learn.exercise;

import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.value.Value;

/** Inputs being put together. Each method gives a new set. */
record Values(Value.Entries entries) {
    static final Values NONE = new Values(Value.Entries.EMPTY);

    Values with(String name, String text) {
        return new Values(entries.with(name, Value.of(text)));
    }

    Values with(String name, long number) {
        return with(name, number, 0);
    }

    /** So many tenths, hundredths or the like: 108 with two places is 1.08. */
    Values with(String name, long digits, int places) {
        return new Values(entries.with(name, Value.of(BigDecimal.valueOf(digits, places))));
    }

    /** A day, a month or a local time. */
    Values with(String name, Temporal when) {
        return with(name, when.toString());
    }

    Values with(String name, Values nested) {
        return new Values(entries.with(name, nested.entries()));
    }

    Values withNames(String name, List<String> names) {
        return new Values(
                entries.with(name, Value.of(names.stream().map(Value::of).toList())));
    }

    Values withNumbers(String name, List<Integer> numbers) {
        return new Values(entries.with(
                name, Value.of(numbers.stream().<Value>map(Value::of).toList())));
    }

    Values withRows(String name, Values... rows) {
        return new Values(
                entries.with(name, Value.of(Stream.of(rows).map(Values::entries).toList())));
    }

    Values during(DayRange days) {
        return with("from", days.from()).with("to", days.to());
    }
}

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
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Value;

/** The inputs of an item, or of one of its rows, being put together. Each method gives a new set. */
record ExerciseInputs(Value.Entries entries) {

    static final ExerciseInputs NONE = new ExerciseInputs(Value.Entries.EMPTY);

    /** A name, or the code of a choice. */
    ExerciseInputs with(Field<?> field, String text) {
        return with(field, Value.of(text));
    }

    <E extends CodedEnum> ExerciseInputs with(Field<E> field, E choice) {
        return with(field, choice.code());
    }

    ExerciseInputs with(Field<Input> field, long number) {
        return with(field, number, 0);
    }

    /** So many tenths, hundredths or the like: 108 with two places is 1.08. */
    ExerciseInputs with(Field<Input> field, long digits, int places) {
        return with(field, Value.of(BigDecimal.valueOf(digits, places)));
    }

    ExerciseInputs with(Field<LocalDate> field, LocalDate day) {
        return with(field, day.toString());
    }

    ExerciseInputs with(Field<YearMonth> field, YearMonth month) {
        return with(field, month.toString());
    }

    ExerciseInputs with(Field<ZonedDateTime> field, LocalDateTime time) {
        return with(field, time.toString());
    }

    /** Adds one number to a table by name or by month. */
    <K> ExerciseInputs withEntry(Field<Map<K, Input>> field, K key, long number) {
        return with(field, entries.group(field.name()).with(key.toString(), Value.of(number)));
    }

    ExerciseInputs withNames(Field<List<String>> field, List<String> names) {
        return with(field, Value.of(names.stream().map(Value::of).toList()));
    }

    ExerciseInputs withNumbers(Field<List<Input>> field, List<Integer> numbers) {
        return with(field, Value.of(numbers.stream().<Value>map(Value::of).toList()));
    }

    ExerciseInputs withRows(Field<List<Inputs>> field, ExerciseInputs... rows) {
        return with(field, Value.of(Stream.of(rows).map(ExerciseInputs::entries).toList()));
    }

    /** An input of a rule that a version defines, which has no field in the code. */
    ExerciseInputs withOwn(String name, Value value) {
        return new ExerciseInputs(entries.with(name, value));
    }

    ExerciseInputs during(DayRange days) {
        return with(ServicePeriod.FROM, days.from()).with(ServicePeriod.TO, days.to());
    }

    private ExerciseInputs with(Field<?> field, Value value) {
        return new ExerciseInputs(entries.with(field.name(), value));
    }
}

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
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Value;

/** Builds the inputs of an item, or of one of its rows. It is immutable: each method returns a copy. */
record ExerciseInputsBuilder(Value.Entries entries) {

    static final ExerciseInputsBuilder NONE = new ExerciseInputsBuilder(Value.Entries.EMPTY);

    /** Sets a field to a name, or to the code of a choice. */
    ExerciseInputsBuilder with(Field<?> field, String text) {
        return with(field, Value.of(text));
    }

    <E extends CodedEnum> ExerciseInputsBuilder with(Field<E> field, E choice) {
        return with(field, choice.code());
    }

    ExerciseInputsBuilder with(Field<Input> field, long number) {
        return with(field, number, 0);
    }

    /** Sets a decimal from its digits and its number of places: 108 with two places is 1.08. */
    ExerciseInputsBuilder with(Field<Input> field, long digits, int places) {
        return with(field, Value.of(BigDecimal.valueOf(digits, places)));
    }

    ExerciseInputsBuilder with(Field<LocalDate> field, LocalDate day) {
        return with(field, day.toString());
    }

    ExerciseInputsBuilder with(Field<YearMonth> field, YearMonth month) {
        return with(field, month.toString());
    }

    ExerciseInputsBuilder with(Field<ZonedDateTime> field, LocalDateTime time) {
        return with(field, time.toString());
    }

    /** Adds one number to a table by name or by month. */
    <K> ExerciseInputsBuilder withEntry(Field<Map<K, Input>> field, K key, long number) {
        return with(field, entries.group(field.name()).with(key.toString(), Value.of(number)));
    }

    ExerciseInputsBuilder withNames(Field<List<String>> field, List<String> names) {
        return with(field, Value.of(names.stream().map(Value::of).toList()));
    }

    ExerciseInputsBuilder withNumbers(Field<List<Input>> field, List<Integer> numbers) {
        return with(field, Value.of(numbers.stream().<Value>map(Value::of).toList()));
    }

    ExerciseInputsBuilder withRows(Field<List<Inputs>> field, ExerciseInputsBuilder... rows) {
        return with(
                field,
                Value.of(Stream.of(rows).map(ExerciseInputsBuilder::entries).toList()));
    }

    /** Sets an own rule's input by name, since it has no field in the code. */
    ExerciseInputsBuilder withOwn(String name, Value value) {
        return new ExerciseInputsBuilder(entries.with(name, value));
    }

    ExerciseInputsBuilder during(DayRange days) {
        return with(ServicePeriodFields.FROM, days.from()).with(ServicePeriodFields.TO, days.to());
    }

    private ExerciseInputsBuilder with(Field<?> field, Value value) {
        return new ExerciseInputsBuilder(entries.with(field.name(), value));
    }
}

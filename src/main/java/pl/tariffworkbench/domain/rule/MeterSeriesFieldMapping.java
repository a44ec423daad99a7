package pl.tariffworkbench.domain.rule;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/** Which of a rule's fields a series of meter readings fills, and how. */
public sealed interface MeterSeriesFieldMapping {

    /** The field of the item that takes the readings. */
    Field<?> field();

    /** The number field that a series' values fill by default: {@link #field} itself, or a column of it. */
    Field<?> main();

    /** The item's fields that take the dates of the readings. */
    default List<Field<?>> dates() {
        return List.of();
    }

    Shape shape();

    /** One for each of the records below, in the order in which their rules are offered. */
    enum Shape implements CodedEnum {
        MONTHLY_QUANTITIES,
        PEAK,
        MONTHLY_PEAKS,
        MONTHS,
        DAYS,
        USES,
        NOMINATION;

        public Message description() {
            return Message.of("series.shape." + code());
        }
    }

    /**
     * A quantity for each month of a period.
     *
     * @param total takes the sum instead of the monthly quantities, where {@code takesTotal} holds for the item's
     *     inputs
     * @param implied given an item's inputs, the further inputs to set so that the filled fields apply
     */
    record MonthlyQuantities(
            Field<?> field,
            Field<Input> main,
            Field<LocalDate> from,
            Field<LocalDate> to,
            Field<Input> total,
            Predicate<Value.Entries> takesTotal,
            UnaryOperator<Value.Entries> implied)
            implements MeterSeriesFieldMapping {

        public MonthlyQuantities(
                Field<?> field,
                Field<Input> main,
                Field<LocalDate> from,
                Field<LocalDate> to,
                Field<Input> total,
                Predicate<Value.Entries> takesTotal) {
            this(field, main, from, to, total, takesTotal, values -> Value.Entries.EMPTY);
        }

        @Override
        public List<Field<?>> dates() {
            return List.of(from, to);
        }

        @Override
        public Shape shape() {
            return Shape.MONTHLY_QUANTITIES;
        }
    }

    /** The highest hour of one month. */
    record Peak(Field<Input> field, Field<YearMonth> month) implements MeterSeriesFieldMapping {

        @Override
        public Field<Input> main() {
            return field;
        }

        @Override
        public List<Field<?>> dates() {
            return List.of(month);
        }

        @Override
        public Shape shape() {
            return Shape.PEAK;
        }
    }

    /** The highest hour of each month. */
    record MonthlyPeaks(Field<?> field, Field<Input> main) implements MeterSeriesFieldMapping {

        @Override
        public Shape shape() {
            return Shape.MONTHLY_PEAKS;
        }
    }

    /** A row for each month, with the sums of two numbers and the highest hour of the main one. */
    record MonthRows(Field<?> field, Field<YearMonth> month, Field<Input> main, Field<Input> second, Field<Input> peak)
            implements MeterSeriesFieldMapping {

        @Override
        public Shape shape() {
            return Shape.MONTHS;
        }
    }

    /**
     * A row for each day, any of whose numbers may come from a column.
     *
     * @param price is copied to new days, if it was the same on all the old ones
     */
    record DayRows(Field<?> field, Field<LocalDate> date, Field<Input> main, Optional<Field<Input>> price)
            implements MeterSeriesFieldMapping {

        @Override
        public Shape shape() {
            return Shape.DAYS;
        }
    }

    /** A row for each run of equal hours. */
    record Uses(Field<?> field, Field<ZonedDateTime> start, Field<Input> hours, Field<Input> main)
            implements MeterSeriesFieldMapping {

        @Override
        public Shape shape() {
            return Shape.USES;
        }
    }

    /** The hours of one gas day, as a submission. */
    record Nomination(Field<?> field, Field<LocalDate> day, Field<ZonedDateTime> sentAt, Field<List<Input>> main)
            implements MeterSeriesFieldMapping {

        @Override
        public List<Field<?>> dates() {
            return List.of(day);
        }

        @Override
        public Shape shape() {
            return Shape.NOMINATION;
        }
    }
}

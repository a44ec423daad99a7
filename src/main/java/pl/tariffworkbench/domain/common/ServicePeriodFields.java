package pl.tariffworkbench.domain.common;

import static pl.tariffworkbench.domain.input.Field.required;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.Map;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;

/** The {@code from} and {@code to} fields that rules share, and their reading as a range of days. */
public final class ServicePeriodFields {

    public static final Field<LocalDate> FROM = required("core.field.from", new DayFieldKind());
    public static final Field<LocalDate> TO = required("core.field.to", new DayFieldKind());

    private ServicePeriodFields() {}

    public static DayRange read(Inputs inputs) {
        LocalDate from = inputs.get(FROM);
        LocalDate to = inputs.get(TO);
        if (to.isBefore(from)) {
            throw inputs.refusal(TO, "", "core.period.backwards", to, from);
        }
        return new DayRange(from, to);
    }

    /**
     * The amount given for each month of the period, by the days served in that month.
     *
     * @param missingKey the refusal of a month that has no amount; its argument is the month
     * @param outsideKey the refusal of an amount outside the period; its arguments are the month and the period
     */
    public static Map<DayRange, Input> amountsByMonth(
            Inputs inputs, Field<Map<YearMonth, Input>> field, String missingKey, String outsideKey) {
        DayRange period = read(inputs);
        Map<YearMonth, Input> given = inputs.get(field);
        Map<DayRange, Input> amounts = new LinkedHashMap<>();
        for (DayRange days : period.byMonth()) {
            Input amount = given.get(days.firstMonth());
            if (amount == null) {
                throw inputs.refusal(field, "", missingKey, days.firstMonth());
            }
            amounts.put(days, amount);
        }
        for (YearMonth month : given.keySet()) {
            if (period.overlap(DayRange.of(month)).isEmpty()) {
                throw inputs.refusal(field, "", outsideKey, month, period);
            }
        }
        return amounts;
    }
}

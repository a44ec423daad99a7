package pl.tariffworkbench.analysis.whatif;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/** How long a service lasts, in days or in months. */
public record DurationInDaysOrMonths(int count, boolean isInMonths) {
    /** A hundred years of days. */
    public static final int LONGEST = 36_500;

    /** The period's length: in months if it is a whole number of them, otherwise in days. */
    public static DurationInDaysOrMonths of(DayRange period) {
        int months = Math.toIntExact(
                ChronoUnit.MONTHS.between(period.from(), period.to().plusDays(1)));
        boolean whole = months > 0 && DayRange.ofMonths(period.from(), months).equals(period);
        return new DurationInDaysOrMonths(whole ? months : period.length(), whole);
    }

    public Unit unit() {
        return isInMonths ? Unit.MONTH : Unit.DAY;
    }

    /** The inputs with their last day moved, so that the service lasts this long. */
    public Value.Entries applyTo(Value.Entries inputs, LocalDate first) {
        return inputs.with(ServicePeriodFields.TO.name(), Value.of(lastDay(first)));
    }

    public LocalDate lastDay(LocalDate first) {
        return (isInMonths ? first.plusMonths(count) : first.plusDays(count)).minusDays(1);
    }
}

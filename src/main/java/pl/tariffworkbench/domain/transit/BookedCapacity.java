package pl.tariffworkbench.domain.transit;

import java.util.List;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.PeriodFacts;
import pl.tariffworkbench.domain.formula.ExposedQuantity;
import pl.tariffworkbench.domain.formula.ExposedValues;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/** A booking in any unit as a version's formulas see it, so that Ss × M × T ÷ 100 holds for all of them. */
final class BookedCapacity {

    private static final ExposedQuantity RATE =
            new ExposedQuantity("Ss", Unit.GROSZ_PER_KWH_CAPACITY_HOUR, Message.of("formula.offered.rate"));
    private static final ExposedQuantity CAPACITY =
            new ExposedQuantity("M", Unit.KWH_PER_HOUR, Message.of("formula.offered.capacity"));

    /** A within-day product has fewer hours than its gas day. */
    private static final ExposedQuantity HOURS =
            new ExposedQuantity("T", Unit.HOUR, Message.of("formula.offered.hours"));

    static final List<ExposedQuantity> ALL = List.of(RATE, CAPACITY, HOURS);

    private static final Term KWH_IN_MWH = Term.constant(1_000);
    private static final Term HOURS_IN_DAY = Term.constant(24);

    private BookedCapacity() {}

    static void expose(CapacityBooking booking, ExposedValues values) {
        values.level(RATE.symbol(), tariff -> new TransitTariff(tariff).hourlyRate(booking.point()));
        values.level(CAPACITY.symbol(), tariff -> hourly(booking));
        for (DayRange month : booking.days().byMonth()) {
            values.taken(HOURS.symbol(), month, booking.hoursIn(HOURS.symbol(), month));
        }
    }

    /** A quantity for a day is spread over 24 hours, and one for a year over the year in which the booking begins. */
    private static Term hourly(CapacityBooking booking) {
        Input given = booking.capacity();
        if (given.unit() == Unit.KWH_PER_HOUR) {
            return given;
        }
        Term perHour = given.as("Mz").times(KWH_IN_MWH).dividedBy(HOURS_IN_DAY);
        DayRange year = DayRange.ofMonths(booking.days().from().withDayOfYear(1), 12);
        return given.unit() == Unit.MWH_PER_DAY ? perHour : perHour.dividedBy(PeriodFacts.days("Tr", year));
    }
}

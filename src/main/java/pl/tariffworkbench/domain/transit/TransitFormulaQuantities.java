package pl.tariffworkbench.domain.transit;

import java.util.List;
import pl.tariffworkbench.domain.calculation.DayAndHourCounts;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.formula.QuantityForFormulas;
import pl.tariffworkbench.domain.formula.QuantityValuesForFormulas;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Gives a version's formulas a booking's rate, capacity and hours, converted so that Ss × M × T ÷ 100 holds for a
 * booking in any unit.
 */
final class TransitFormulaQuantities {

    private static final QuantityForFormulas RATE =
            new QuantityForFormulas("Ss", Unit.GROSZ_PER_KWH_CAPACITY_HOUR, Message.of("formula.offered.rate"));
    private static final QuantityForFormulas CAPACITY =
            new QuantityForFormulas("M", Unit.KWH_PER_HOUR, Message.of("formula.offered.capacity"));

    /** A within-day product has fewer hours than its gas day. */
    private static final QuantityForFormulas HOURS =
            new QuantityForFormulas("T", Unit.HOUR, Message.of("formula.offered.hours"));

    static final List<QuantityForFormulas> ALL = List.of(RATE, CAPACITY, HOURS);

    private static final Term KWH_IN_MWH = Term.constant(1_000);
    private static final Term HOURS_IN_DAY = Term.constant(24);

    private TransitFormulaQuantities() {}

    static void expose(TransitBooking booking, QuantityValuesForFormulas values) {
        values.constant(RATE.symbol(), tariff -> new TransitTariff(tariff).hourlyRate(booking.point()));
        values.constant(CAPACITY.symbol(), tariff -> hourly(booking));
        for (DayRange month : booking.days().byMonth()) {
            values.taken(HOURS.symbol(), month, booking.hoursIn(HOURS.symbol(), month));
        }
    }

    /**
     * The capacity in kWh/h. A quantity for a day is spread over 24 hours, and one for a year over the year in which
     * the booking begins.
     */
    private static Term hourly(TransitBooking booking) {
        Input given = booking.capacity();
        if (given.unit() == Unit.KWH_PER_HOUR) {
            return given;
        }
        Term perHour = given.as("Mz").times(KWH_IN_MWH).dividedBy(HOURS_IN_DAY);
        DayRange year = DayRange.ofMonths(booking.days().from().withDayOfYear(1), 12);
        return given.unit() == Unit.MWH_PER_DAY ? perHour : perHour.dividedBy(DayAndHourCounts.days("Tr", year));
    }
}

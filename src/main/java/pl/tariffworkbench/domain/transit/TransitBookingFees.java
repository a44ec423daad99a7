package pl.tariffworkbench.domain.transit;

import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.DayAndHourCounts;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RatePeriod;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/** The fee for a booking's days in one gas month under one set of rates, before any curtailment. */
final class TransitBookingFees {

    private final TransitBooking booking;
    private final OutcomeBuilder outcome;

    TransitBookingFees(TransitBooking booking, OutcomeBuilder outcome) {
        this.booking = booking;
        this.outcome = outcome;
    }

    Term of(RatePeriod rates) {
        TransitTariff tariff = new TransitTariff(rates.tariff());
        DayRange days = rates.days();
        noteReadings();
        if (booking.capacity().unit() != Unit.KWH_PER_HOUR) {
            return rates.indexed(tariff.dailyRate(booking.point()))
                    .times(dailyCapacity(days))
                    .times(DayAndHourCounts.days("T", days));
        }
        Term rate = rates.indexed(tariff.hourlyRate(booking.point()));
        return switch (booking.flow()) {
            case FORWARD -> forward(rate, days, tariff);
            case BACKHAUL -> forHoursServed(rate, days);
            case VIRTUAL -> forHoursServed(virtualRate(rate, tariff), days);
        };
    }

    private Term forward(Term rate, DayRange days, TransitTariff tariff) {
        Month month = days.from().getMonth();
        return switch (booking.product()) {
            case LONG -> forHoursServed(rate, days);
            case QUARTER -> forHoursServed(rate.times(tariff.quarterCoefficient(month)), days);
            case MONTH -> forHoursServed(rate.times(tariff.monthCoefficient(month)), days);
            case DAY -> dayFee(rate, days.firstMonth(), tariff).times(DayAndHourCounts.days("d", days));
            case WITHIN_DAY ->
                dayFee(rate, days.firstMonth(), tariff)
                        .dividedBy(tariff.hourDivisor())
                        .times(booking.hoursIn("T", days));
        };
    }

    private Term forHoursServed(Term rate, DayRange days) {
        return TransitTariff.inZloty(rate.times(booking.capacity()).times(booking.hoursIn("T", days)));
    }

    /** The fee for a day: a fixed part of what the monthly product would cost, whatever the day's own hours (4.4.4). */
    private Step dayFee(Term rate, YearMonth month, TransitTariff tariff) {
        CalendarOrCountFact hours = DayAndHourCounts.hours("Tm", DayRange.of(month), booking.calendar());
        Step monthFee = TransitTariff.inZloty(rate.times(tariff.monthCoefficient(month.getMonth()))
                        .times(booking.capacity())
                        .times(hours))
                .named("Om", Unit.PLN, "transit.symbol.monthFee");
        Figure divisor = tariff.dayDivisor();
        outcome.noteReading(divisor.clause(), "transit.reading.dayFee", divisor.number());
        return monthFee.dividedBy(divisor).named("Od", Unit.PLN, "transit.symbol.dayFee");
    }

    /** The rounded rate of virtual reverse flow (5.3.3). */
    private Step virtualRate(Term rate, TransitTariff tariff) {
        Term exact = rate.times(tariff.virtualFactor());
        Figure places = tariff.virtualPlaces();
        Step rounded =
                exact.rounded(places).named("Swz", Unit.GROSZ_PER_KWH_CAPACITY_HOUR, "transit.symbol.virtualRate");
        outcome.noteReading(places.clause(), "transit.reading.virtualRate", exact.value(), rounded.quantity());
        return rounded;
    }

    /** Clause 2.7 turns a quantity ordered for a year into a capacity for a day. */
    private Term dailyCapacity(DayRange days) {
        if (booking.capacity().unit() == Unit.MWH_PER_DAY) {
            return booking.capacity();
        }
        outcome.noteReading("2.7", "transit.reading.tariffYear");
        Year year = Year.from(days.from());
        CalendarOrCountFact daysOfYear = new CalendarOrCountFact(
                "Tr", year.length(), Unit.DAY, Message.of("transit.symbol.daysOfYear", year.toString()));
        return booking.capacity()
                .as("Mz")
                .dividedBy(daysOfYear)
                .named("M", Unit.MWH_PER_DAY, "transit.symbol.dailyCapacity");
    }

    private void noteReadings() {
        boolean longTerm = booking.product() == TransitProduct.LONG;
        if (longTerm && booking.days().wholeMonths() == 0) {
            outcome.noteReading(booking.clauses().fee(), "transit.reading.partMonth");
        }
        if (!longTerm && booking.flow() != TransitFlowDirection.FORWARD) {
            outcome.noteInformation(booking.clauses().fee(), "transit.notice.noCoefficient");
        }
    }
}

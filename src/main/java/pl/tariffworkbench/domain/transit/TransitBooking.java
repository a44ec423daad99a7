package pl.tariffworkbench.domain.transit;

import static pl.tariffworkbench.domain.transit.TransitBookingFields.CAPACITY;
import static pl.tariffworkbench.domain.transit.TransitBookingFields.FIRMNESS;
import static pl.tariffworkbench.domain.transit.TransitBookingFields.FLOW;
import static pl.tariffworkbench.domain.transit.TransitBookingFields.FROM;
import static pl.tariffworkbench.domain.transit.TransitBookingFields.POINT;
import static pl.tariffworkbench.domain.transit.TransitBookingFields.PRODUCT;
import static pl.tariffworkbench.domain.transit.TransitBookingFields.START;
import static pl.tariffworkbench.domain.transit.TransitBookingFields.TO;
import static pl.tariffworkbench.domain.transit.TransitBookingFields.UNIT;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * A checked booking of transit capacity at one point.
 *
 * @param start when the service begins: with its first gas day or, for a within-day product, later
 */
record TransitBooking(
        String point,
        TransitProduct product,
        TransitFlowDirection flow,
        TransitFirmness firmness,
        Input capacity,
        DayRange days,
        Instant start,
        GasCalendar calendar) {

    private static final int MONTHS_IN_QUARTER = 3;

    /** Reads the item, and refuses what the tariff does not offer. */
    static TransitBooking allowed(Inputs inputs, TransitTariff tariff) {
        GasCalendar calendar = tariff.figures().calendar();
        DayRange days = TransitBookingFields.days(inputs);
        TransitBooking booking = new TransitBooking(
                inputs.get(POINT),
                inputs.get(PRODUCT),
                inputs.get(FLOW),
                inputs.get(FIRMNESS),
                inputs.get(CAPACITY),
                days,
                inputs.find(START).orElse(calendar.startOf(days.from())).toInstant(),
                calendar);
        booking.checkTerms(inputs);
        booking.checkAlignment(inputs);
        booking.checkLength(inputs, tariff.longTermMonths());
        return booking;
    }

    boolean isInterruptible() {
        return firmness == TransitFirmness.INTERRUPTIBLE;
    }

    TransitServiceClauses clauses() {
        return TransitServiceClauses.of(flow, product, firmness);
    }

    /** The time served on some of the booking's days. */
    HourRange timeIn(DayRange part) {
        HourRange whole = calendar.timeOf(part);
        return start.isAfter(whole.start()) ? new HourRange(start, whole.end()) : whole;
    }

    CalendarOrCountFact hoursIn(String symbol, DayRange part) {
        return new CalendarOrCountFact(
                symbol, timeIn(part).hours(), Unit.HOUR, Message.of("transit.symbol.hoursServed", part));
    }

    private void checkTerms(Inputs inputs) {
        if (flow == TransitFlowDirection.BACKHAUL && isInterruptible()) {
            throw inputs.refusal(FIRMNESS, "5.2.1", "transit.refusal.backhaulIsFirm");
        }
        if (capacity.unit() != Unit.KWH_PER_HOUR && !clauses().equals(TransitServiceClauses.LONG_FIRM)) {
            throw inputs.refusal(UNIT, clauses().fee(), "transit.refusal.unit");
        }
    }

    private void checkAlignment(Inputs inputs) {
        if (product != TransitProduct.MONTH && product != TransitProduct.QUARTER) {
            return;
        }
        boolean quarterly = product == TransitProduct.QUARTER;
        String key = quarterly ? "transit.refusal.wholeQuarters" : "transit.refusal.wholeMonths";
        DayRange first = productHolding(days.from(), quarterly);
        DayRange last = productHolding(days.to(), quarterly);
        if (!days.from().equals(first.from())) {
            throw inputs.refusal(FROM, clauses().products(), key, first.from());
        }
        if (!days.to().equals(last.to())) {
            throw inputs.refusal(TO, clauses().products(), key, last.to());
        }
    }

    private static DayRange productHolding(LocalDate day, boolean quarterly) {
        YearMonth month = YearMonth.from(day);
        return quarterly
                ? DayRange.ofMonths(
                        month.with(day.getMonth().firstMonthOfQuarter()).atDay(1), MONTHS_IN_QUARTER)
                : DayRange.of(month);
    }

    private void checkLength(Inputs inputs, int longTermMonths) {
        LocalDate longFrom = DayRange.ofMonths(days.from(), longTermMonths).to();
        boolean isLong = !days.to().isBefore(longFrom);
        if (product == TransitProduct.LONG && !isLong) {
            throw inputs.refusal(TO, "2.20", "transit.refusal.tooShort", longTermMonths, longFrom);
        }
        if (product != TransitProduct.LONG && isLong) {
            throw inputs.refusal(TO, "2.21", "transit.refusal.tooLong", longTermMonths, longFrom);
        }
    }
}

package pl.tariffworkbench.domain.transit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.common.Curtailment;
import pl.tariffworkbench.domain.common.CurtailmentCause;
import pl.tariffworkbench.domain.common.SharedCurtailmentsField.Cut;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Reduces a transit fee for curtailments. Full stops of an interruptible service, t₀ of the month's t hours, multiply
 * it by D (4.3.4). Any other cut that is not the customer's doing earns a rebate on the fee before D (4.1.6).
 *
 * <pre>
 * D = max((t − t₀) ÷ t, floor)
 * B = −fee × To ÷ T,  To = Σ h × share lost
 * </pre>
 */
final class TransitCurtailmentRelief {

    private static final Message FEE = Message.of("transit.line.capacity");
    private static final Message REBATE = Message.of("transit.line.capacity-rebate");

    /** The symbol of a curtailment's hours, since the tariff keeps t for the hours of the month. */
    private static final String CUT_HOURS = "h";

    private final TransitBooking booking;
    private final OutcomeBuilder outcome;
    private final TransitServiceClauses clauses;
    private final List<Curtailment> stops = new ArrayList<>();
    private final List<Cut> rebated = new ArrayList<>();

    TransitCurtailmentRelief(TransitBooking booking, Inputs inputs, OutcomeBuilder outcome) {
        this.booking = booking;
        this.outcome = outcome;
        this.clauses = booking.clauses();
        TransitBookingFields.CUTS
                .read(inputs, booking.timeIn(booking.days()), Optional.of(booking.capacity()))
                .forEach(this::classify);
    }

    /**
     * The line of the fee, followed by that of its rebate if one is due.
     *
     * @param days the days that the fee is for
     * @param month all the days served in their gas month; more than those only where the rates change
     */
    List<Line> lines(Term fullFee, DayRange days, DayRange month) {
        Optional<Step> coefficient = coefficient(days, month);
        Step fee = coefficient.isPresent()
                ? fullFee.named("Op0", Unit.PLN, "transit.symbol.feeBeforeD")
                : fullFee.named("Op", Unit.PLN, FEE);
        Step charged = coefficient
                .map(reduction -> fee.times(reduction).named("Op", Unit.PLN, FEE))
                .orElse(fee);

        List<Line> lines = new ArrayList<>();
        lines.add(new Line(FEE, days, clauses.fee(), charged));
        rebate(fee, charged, days).ifPresent(lines::add);
        return lines;
    }

    private void classify(Cut cut) {
        Curtailment curtailment = cut.curtailment();
        CurtailmentCause cause = curtailment.cause();
        if (cause == CurtailmentCause.CUSTOMER || cause == CurtailmentCause.IGNORED) {
            outcome.add(curtailment.noRebate(clauses.causes()));
            return;
        }
        if (!cut.shareLost().isPositive()) {
            outcome.noteInformation(clauses.rebate(), "transit.notice.nothingCut", curtailment.start());
            return;
        }
        outcome.noteReading(clauses.causes(), "transit.reading.causes");
        if (booking.isInterruptible()) {
            outcome.noteReading(clauses.fee(), "transit.reading.interruptible");
        }
        if (booking.isInterruptible() && cut.isFullStop()) {
            stops.add(curtailment);
        } else {
            rebated.add(cut);
        }
    }

    /** The coefficient D for some days; empty if they had no full stop. */
    private Optional<Step> coefficient(DayRange days, DayRange month) {
        Step stopped = hoursStopped("t0′", days);
        if (!stopped.isPositive()) {
            return Optional.empty();
        }
        Step stoppedInMonth = hoursStopped("t0", month);
        CalendarOrCountFact served = booking.hoursIn("t", month);
        Step ofMonth = monthlyCoefficient(served, stoppedInMonth, month);
        if (days.equals(month)) {
            return Optional.of(ofMonth);
        }
        // D belongs to the whole month, so the unpaid hours are shared among the rate periods by their stopped hours.
        Term unpaidHours = Term.ONE.minus(ofMonth).times(served).times(stopped).dividedBy(stoppedInMonth);
        return Optional.of(Term.ONE
                .minus(unpaidHours.dividedBy(booking.hoursIn("T", days)))
                .max(Term.ZERO)
                .named("D′", Unit.NONE, "transit.symbol.partOfD"));
    }

    /** The coefficient D of a whole month (4.3.4, 4.5.7, 5.3.4). */
    private Step monthlyCoefficient(CalendarOrCountFact served, Step stopped, DayRange month) {
        TransitTariff tariff = new TransitTariff(outcome.tariffOn(month.from()));
        Term computed = served.minus(stopped).dividedBy(served).rounded(tariff.interruptionPlaces());
        Figure floor = tariff.interruptionFloor();
        if (floor.exceeds(computed)) {
            outcome.noteInformation(
                    clauses.interruption(), "transit.notice.floor", month, computed.value(), floor.number());
        }
        return computed.max(floor)
                .named(TransitBookingRule.INTERRUPTION_SYMBOL, Unit.NONE, "transit.symbol.coefficientD");
    }

    private Step hoursStopped(String symbol, DayRange days) {
        HourRange time = booking.timeIn(days);
        return Term.sum(stops.stream()
                        .filter(stop -> stop.time().overlaps(time))
                        .map(stop -> stop.hoursIn(time).as(CUT_HOURS))
                        .toList())
                .named(symbol, Unit.HOUR, "transit.symbol.hoursStopped", days);
    }

    /**
     * The rebate line, if one is due: the unrounded fee before D times the share of its own capacity-hours that was
     * lost.
     */
    private Optional<Line> rebate(Step fee, Step charged, DayRange days) {
        HourRange time = booking.timeIn(days);
        List<Term> losses = rebated.stream()
                .filter(cut -> cut.curtailment().time().overlaps(time))
                .map(cut -> cut.curtailment().hoursIn(time).as(CUT_HOURS).times(cut.shareLost()))
                .toList();
        if (losses.isEmpty()) {
            return Optional.empty();
        }
        noteDayProduct();
        Step lost = Term.sum(losses).named("To", Unit.HOUR, "transit.symbol.hoursLost");
        Term rebate = fee.times(lost).dividedBy(booking.hoursIn("T", days));
        if (rebate.exceeds(charged)) {
            // D is rounded, so a month with next to no capacity left could otherwise cost less than nothing.
            outcome.noteReading(clauses.rebate(), "transit.reading.rebateCapped", days);
            rebate = rebate.min(charged);
        }
        return Optional.of(Line.of(REBATE, days, clauses.rebate(), "B", rebate.negate()));
    }

    private void noteDayProduct() {
        boolean byDays = booking.product() == TransitProduct.DAY || booking.product() == TransitProduct.WITHIN_DAY;
        if (byDays && booking.flow() == TransitFlowDirection.FORWARD) {
            outcome.noteReading(clauses.rebate(), "transit.reading.dayRebate");
        }
    }
}

package pl.tariffworkbench.domain.transit;

import java.util.List;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.common.CurtailableRule;
import pl.tariffworkbench.domain.common.SharedCurtailmentsField.Cut;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RatePeriod;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The fee for capacity at one point of the transit pipeline (4, 5). Capacity is paid for by the hour, used or not.
 * Forward flow for less than a year pays a seasonal coefficient K.
 *
 * <pre>
 * a year or more, and any reverse flow  Op = Ss × M × T ÷ 100
 * quarter, month                        the same × K
 * day                                   the month's fee ÷ Nd
 * within the day                        the day's fee ÷ Nh × T
 * </pre>
 *
 * {@link TransitBooking} refuses what is not offered, {@link TransitBookingFees} holds the formulas, and {@link
 * TransitCurtailmentRelief} the reductions for curtailments.
 */
public final class TransitBookingRule extends BuiltInRule implements CurtailableRule {

    public static final String ID = "transit.capacity";

    /** The symbol of the coefficient by which interruptions reduce the fee. */
    public static final String INTERRUPTION_SYMBOL = "D";

    /** Capacity is contracted to 1 kWh (1.5), which is three places of a MWh. */
    private static final int PLACES_OF_MWH = 3;

    public TransitBookingRule() {
        super(new RuleDescription(ID, Family.TRANSIT)
                .fields(TransitBookingFields.ALL)
                .days(TransitBookingFields::days)
                .changes(TransitBookingFields.CHANGES)
                .exposes(version -> TransitFormulaQuantities.ALL));
    }

    @Override
    public List<Cut> cuts(Inputs inputs) {
        return TransitBookingFields.CUTS.read(inputs, inputs.find(TransitBookingFields.CAPACITY));
    }

    /** The real hours of an accepted booking. A within-day product may begin later than its gas day. */
    public static HourRange timeServed(Inputs inputs) {
        TransitBooking booking = TransitBooking.allowed(inputs, new TransitTariff(inputs.tariff()));
        return booking.timeIn(booking.days());
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        TransitBooking booking = TransitBooking.allowed(inputs, new TransitTariff(outcome.tariff()));
        TransitBookingFees fees = new TransitBookingFees(booking, outcome);
        TransitCurtailmentRelief relief = new TransitCurtailmentRelief(booking, inputs, outcome);
        for (DayRange month : booking.days().byMonth()) {
            List<RatePeriod> parts = outcome.ratesIn(month);
            if (parts.size() > 1) {
                outcome.noteReading("2.11", "transit.reading.rateChange");
            }
            for (RatePeriod rates : parts) {
                relief.lines(fees.of(rates), rates.days(), month).forEach(outcome::add);
            }
        }
        if (outcome.hasFormulas()) {
            TransitFormulaQuantities.expose(booking, outcome.exposed());
        }
        Input capacity = booking.capacity();
        if (!capacity.value().fitsIn(capacity.unit() == Unit.KWH_PER_HOUR ? 0 : PLACES_OF_MWH)) {
            outcome.noteInformation("1.5", "transit.notice.fractionOfKwh", capacity.quantity());
        }
    }
}

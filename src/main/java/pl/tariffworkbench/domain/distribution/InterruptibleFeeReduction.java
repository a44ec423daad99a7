package pl.tariffworkbench.domain.distribution;

import java.util.List;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.DayAndHourCounts;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.common.CurtailmentCause;
import pl.tariffworkbench.domain.common.SharedCurtailmentsField.Cut;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Interruptible distribution (tariff regulation, § 19). The fixed rate is multiplied by D = (t − t₀) ÷ t, but by no less
 * than a floor, where t is the hours of the billing period and t₀ the hours for which the service was interrupted.
 */
final class InterruptibleFeeReduction {

    private InterruptibleFeeReduction() {}

    /** Whether a curtailment goes into D. Any other may earn a rebate, so that no hour counts twice. */
    static boolean counts(Cut cut) {
        return cut.curtailment().cause() == CurtailmentCause.INTERRUPTION && cut.isFullStop();
    }

    /** The fixed fee of some days of a billing period, times that period's D. */
    static Line apply(Line fixedFee, DayRange billingPeriod, List<Cut> interruptions, Figures tariff) {
        Figure floor = new DistributionTariff(tariff).interruptibleFloor();
        HourRange time = tariff.calendar().timeOf(billingPeriod);
        CalendarOrCountFact hours = DayAndHourCounts.hours("t", billingPeriod, tariff.calendar());
        Step interrupted = Term.sum(interruptions.stream()
                        .filter(cut -> cut.curtailment().time().overlaps(time))
                        .map(cut -> cut.curtailment().hoursIn(time))
                        .toList())
                .named("t0", Unit.HOUR, "distribution.symbol.hoursInterrupted");
        Step coefficient = hours.minus(interrupted)
                .dividedBy(hours)
                .max(floor)
                .named("D", Unit.NONE, "distribution.symbol.interruptible");

        return DistributionLineKind.FIXED.line(
                fixedFee.period(),
                fixedFee.clause() + ", " + floor.clause(),
                fixedFee.working().definition().times(coefficient));
    }
}

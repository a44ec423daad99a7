package pl.tariffworkbench.domain.distribution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.calculation.DayAndHourCounts;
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
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Unit;

/** Rebates on the fixed fee for curtailments (6.1–6.3, 15.1–15.2). */
final class DistributionCurtailmentRebates {

    private final DistributionGroup group;
    private final OutcomeBuilder outcome;
    private final List<Cut> rebated = new ArrayList<>();
    private final List<Cut> interruptions = new ArrayList<>();

    DistributionCurtailmentRebates(DistributionBillInputs bill, Inputs inputs, OutcomeBuilder outcome) {
        this.group = bill.group();
        this.outcome = outcome;

        // With no curtailments, skip the calendar: reading it may add a notice about the gas day's start.
        if (inputs.all(DistributionBillFields.CUTS.field()).isEmpty()) {
            return;
        }
        for (Cut cut : DistributionBillFields.CUTS.read(inputs, timeOf(bill.period()), bill.capacity())) {
            if (DistributionBillFields.isInterruptible(inputs) && InterruptibleFeeReduction.counts(cut)) {
                interruptions.add(cut);
            } else {
                whyNothingIsDue(cut).ifPresentOrElse(outcome::add, () -> accept(cut));
            }
        }
    }

    /** The curtailments that lower an interruptible service's fixed fee, and so earn no rebate. */
    List<Cut> interruptions() {
        return interruptions;
    }

    /** The rebate line, if one is due: the unrounded fee times the share of its own capacity-hours that was lost. */
    Optional<Line> on(Line fixedFee, DayRange days) {
        return on(fixedFee.working(), days, days);
    }

    /** The same for curtailments on only some of the days that the fee pays for. */
    Optional<Line> on(Term fixedFee, DayRange days, DayRange paidFor) {
        List<Cut> cuts = rebated.stream()
                .filter(cut -> cut.curtailment().time().overlaps(timeOf(days)))
                .toList();
        if (cuts.isEmpty()) {
            return Optional.empty();
        }

        Step lost = Term.sum(
                        cuts, cut -> cut.curtailment().hoursIn(timeOf(days)).times(cut.shareLost()))
                .named("Tr", Unit.HOUR, "distribution.symbol.hoursLost");
        String clause = cuts.stream().map(this::clauseOf).distinct().sorted().collect(Collectors.joining(", "));
        Term rebate = fixedFee.times(lost)
                .dividedBy(DayAndHourCounts.hours("T", paidFor, outcome.tariff().calendar()));
        return Optional.of(DistributionLineKind.REBATE.line(days, clause, rebate.negate()));
    }

    boolean areDue() {
        return !rebated.isEmpty();
    }

    private void accept(Cut cut) {
        rebated.add(cut);
        if (hasListedCause(cut)) {
            return;
        }
        outcome.add(
                group.isRegasification()
                        ? Notice.reading("15.1", Message.of("distribution.reading.otherCauses"))
                        : Notice.information("6.3", Message.of("distribution.notice.claim")));
    }

    private Optional<Notice> whyNothingIsDue(Cut cut) {
        Curtailment event = cut.curtailment();

        if (event.cause() == CurtailmentCause.CUSTOMER) {
            return Optional.of(event.noRebate(group.clause("4.3.12", "13.3.9")));
        }
        if (event.cause() == CurtailmentCause.IGNORED) {
            return Optional.of(event.noRebate(group.clause("6.2", "15.2")));
        }
        return cut.shareLost().isPositive()
                ? Optional.empty()
                : Optional.of(
                        Notice.information(clauseOf(cut), Message.of("distribution.notice.nothingCut", event.start())));
    }

    private String clauseOf(Cut cut) {
        return group.clause(hasListedCause(cut) ? "6.1" : "6.3", "15.1");
    }

    /** Clauses 6.1 and 15.1 list failures, fires and planned works, which a seasonal shutdown is. */
    private static boolean hasListedCause(Cut cut) {
        CurtailmentCause cause = cut.curtailment().cause();
        return cause == CurtailmentCause.OPERATOR || cause == CurtailmentCause.SHUTDOWN;
    }

    private HourRange timeOf(DayRange days) {
        return outcome.tariff().calendar().timeOf(days);
    }
}

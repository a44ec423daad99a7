package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.distribution.SharedDistributionFields.MONTH;
import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.NumberFieldKind.nonNegative;

import java.math.BigDecimal;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.CalendarOrCountFact;
import pl.tariffworkbench.domain.calculation.DayAndHourCounts;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * When the meter did not record, or recorded wrongly, the bill takes the first of these that is available (4.2.4). The
 * first two may be adjusted for known circumstances.
 *
 * <pre>
 * a) the same period a year before × w
 * b) the next period × w
 * c) M × T
 * </pre>
 */
public final class MissingReadingRule extends BuiltInRule {

    public static final String ID = "distribution.missing-reading";

    public static final Field<Input> LAST_YEAR =
            optional("distribution.missing-reading.lastYear", BilledQuantityConverter.quantity("Qr"));
    public static final Field<Input> NEXT_PERIOD = optional(
                    "distribution.missing-reading.nextPeriod", BilledQuantityConverter.quantity("Qn"))
            .ignoredUnless(inputs -> !inputs.has(LAST_YEAR));
    public static final Field<Input> ADJUSTMENT = optional(
                    "distribution.missing-reading.adjustment", nonNegative("w", Unit.NONE))
            .ignoredUnless(inputs -> measured(inputs).isPresent())
            .rare();
    public static final Field<Input> CAPACITY = SharedDistributionFields.CAPACITY.ignoredUnless(
            inputs -> measured(inputs).isEmpty());

    /** The quantity to bill, in the version's unit. */
    public static final Result<BigDecimal> QUANTITY = Result.number("quantity");

    public MissingReadingRule() {
        super(new RuleDescription(ID, Family.DISTRIBUTION)
                .fields(MONTH, BilledQuantityConverter.CONVERSION, LAST_YEAR, NEXT_PERIOD, ADJUSTMENT, CAPACITY)
                .results(QUANTITY)
                .month(MONTH));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        Optional<Term> measured = measured(inputs).map(given -> BilledQuantityConverter.billed(given, inputs));
        if (measured.isEmpty()) {
            CalendarOrCountFact hours = DayAndHourCounts.hours(
                    "T", DayRange.of(inputs.get(MONTH)), outcome.tariff().calendar());
            Term capacity = BilledQuantityConverter.whole(inputs.get(CAPACITY));
            report(capacity.times(hours), "4.2.4c", Message.of("distribution.reason.byCapacity"), outcome);
            return;
        }

        Term quantity = inputs.find(ADJUSTMENT)
                .map(factor -> measured.get().times(factor).rounded(0))
                .orElse(measured.get());
        if (inputs.has(LAST_YEAR)) {
            report(quantity, "4.2.4a", Message.of("distribution.reason.byLastYear"), outcome);
        } else {
            report(quantity, "4.2.4b", Message.of("distribution.reason.byNextPeriod"), outcome);
        }
    }

    private static Optional<Input> measured(Inputs inputs) {
        return inputs.find(LAST_YEAR).or(() -> inputs.find(NEXT_PERIOD));
    }

    private static void report(Term quantity, String clause, Message reason, OutcomeBuilder outcome) {
        Unit unit = new DistributionTariff(outcome.tariff()).measure().quantity();
        Step billed = quantity.named("Q", unit, "distribution.finding.quantity");
        QUANTITY.set(outcome, billed.value().round(0), Finding.computed(clause, billed, reason));
    }
}

package pl.tariffworkbench.domain.distribution;

import java.time.LocalDate;
import java.time.YearMonth;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;

/**
 * With the operator's consent, the contract capacity may change within the year. The change starts with the month after
 * the request, and binds for a set number of months (4.3.8, 13.3.5).
 *
 * <pre>
 * from = first day of the next month,  until = from + months of binding − 1 day
 * </pre>
 */
public final class CapacityChangeDatesRule extends BuiltInRule {

    public static final String ID = "distribution.capacity-change";

    public static final Result<LocalDate> FROM = Result.day("from");
    public static final Result<LocalDate> UNTIL = Result.day("until");

    public CapacityChangeDatesRule() {
        super(new RuleDescription(ID, Family.DISTRIBUTION)
                .fields(SharedDistributionFields.GROUP, ChosenGroupStartDateRule.SUBMITTED)
                .results(FROM, UNTIL)
                .day(ChosenGroupStartDateRule.SUBMITTED));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        DistributionTariff tariff = new DistributionTariff(outcome.tariff());
        String clause = tariff.group(inputs.get(SharedDistributionFields.GROUP)).clause("4.3.8", "13.3.5");
        YearMonth submitted = YearMonth.from(inputs.get(ChosenGroupStartDateRule.SUBMITTED));

        ChangeBindingPeriod binding = new ChangeBindingPeriod(submitted, tariff.capacityBinding(), clause);

        FROM.set(outcome, binding.from(), binding.firstDay());
        UNTIL.set(outcome, binding.until(), binding.lastDay());
        outcome.noteInformation(clause, "distribution.notice.needsConsent");
    }
}

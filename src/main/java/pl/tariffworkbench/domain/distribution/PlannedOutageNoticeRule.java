package pl.tariffworkbench.domain.distribution;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;

import java.time.LocalDate;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.common.AdvanceNotice;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;

/**
 * The operator must announce a planned break so many days ahead, by the kind of customer, or owe a service rebate (7.1,
 * 16.1).
 *
 * <pre>
 * last day = first day of the break − period of notice
 * </pre>
 */
public final class PlannedOutageNoticeRule extends BuiltInRule {

    public static final String ID = "distribution.break-notice";

    public static final Field<LocalDate> START = required("distribution.break-notice.start", new DayFieldKind());
    public static final Field<LocalDate> NOTIFIED = optional("distribution.break-notice.notified", new DayFieldKind());

    public PlannedOutageNoticeRule() {
        super(new RuleDescription(ID, Family.DISTRIBUTION)
                .fields(SharedDistributionFields.GROUP, START, NOTIFIED)
                .results(AdvanceNotice.DUE, AdvanceNotice.LATE)
                .day(START));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        DistributionTariff tariff = new DistributionTariff(outcome.tariff());
        DistributionGroup group = tariff.group(inputs.get(SharedDistributionFields.GROUP));
        Figure period = tariff.breakNoticeDays(group);
        new AdvanceNotice(period, inputs.get(START)).report(inputs.find(NOTIFIED), outcome);
        if (group.isSmall()) {
            outcome.noteReading(period.clause(), "distribution.reading.subgroup");
        }
    }
}

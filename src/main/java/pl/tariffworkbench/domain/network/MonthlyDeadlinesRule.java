package pl.tariffworkbench.domain.network;

import static pl.tariffworkbench.domain.input.Field.required;

import java.time.LocalDate;
import java.time.YearMonth;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.TimeLimit;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.input.MonthFieldKind;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffRow;

/**
 * The days by which a gas month's data, allocations and invoices are due (2.2.6, 2.4.6, 4.4, 9.5.5). The version lists
 * the duties, and each result is named after its row, so the rule declares none.
 *
 * <pre>
 * due = last day of the month + the limit, or first day of the month − the limit
 * </pre>
 */
public final class MonthlyDeadlinesRule extends BuiltInRule {

    public static final String ID = "network.deadlines";

    public static final Field<YearMonth> MONTH = required("network.deadlines.month", new MonthFieldKind());

    public MonthlyDeadlinesRule() {
        super(new RuleDescription(ID, Family.NETWORK).fields(MONTH).month(MONTH));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        NetworkCode code = new NetworkCode(outcome.tariff());
        DayRange month = DayRange.of(inputs.get(MONTH));
        for (TariffRow duty : code.monthlyDuties()) {
            TimeLimit limit = code.monthlyDeadline(duty);
            LocalDate event = limit.counting() == TimeLimit.Counting.WORKING_DAYS_BEFORE ? month.from() : month.to();
            limit.report(Result.day(duty.id()), duty.title(), event, outcome);
        }
    }
}

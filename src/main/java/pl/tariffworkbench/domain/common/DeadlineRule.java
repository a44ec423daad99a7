package pl.tariffworkbench.domain.common;

import static pl.tariffworkbench.domain.input.Field.required;

import java.time.LocalDate;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.value.Message;

/**
 * The last day of a time limit that a tariff sets, in calendar or in working days. The day of the event is not counted.
 *
 * <pre>
 * last day = day of the event + the limit
 * </pre>
 */
public final class DeadlineRule extends BuiltInRule {

    public static final String ID = "deadline";

    public static final Field<String> CLAUSE = required("deadline.clause", ChoiceFieldKind.rowOf(TimeLimit.DEADLINES));
    public static final Field<LocalDate> DATE = required("deadline.date", new DayFieldKind());

    public static final Result<LocalDate> DUE = Result.day("due");

    public DeadlineRule() {
        super(new RuleDescription(ID, Family.STORAGE, Family.TRANSIT, Family.DISTRIBUTION, Family.NETWORK)
                .fields(CLAUSE, DATE)
                .results(DUE)
                .day(DATE));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        TimeLimit limit = TimeLimit.deadline(outcome.tariff(), inputs.get(CLAUSE));
        limit.report(DUE, Message.of("deadline.due"), inputs.get(DATE), outcome);
    }
}

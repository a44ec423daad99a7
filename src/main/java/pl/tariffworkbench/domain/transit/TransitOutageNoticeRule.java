package pl.tariffworkbench.domain.transit;

import static pl.tariffworkbench.domain.input.Field.optional;
import static pl.tariffworkbench.domain.input.Field.required;

import java.time.LocalDate;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.common.AdvanceNotice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.BuiltInRule;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.RuleDescription;
import pl.tariffworkbench.domain.tariff.Family;

/**
 * The operator must announce a planned break, or a change in the gas's parameters, so many days ahead, or owe a service
 * rebate (7.1 d and e).
 *
 * <pre>
 * last day = day of the event − period of notice
 * </pre>
 */
public final class TransitOutageNoticeRule extends BuiltInRule {

    public static final String ID = "transit.advance-notice";

    public static final Field<String> CLAUSE =
            required("transit.advance-notice.clause", ChoiceFieldKind.rowOf(TransitTariff.NOTICE_PERIODS));
    public static final Field<LocalDate> DATE = required("transit.advance-notice.date", new DayFieldKind());
    public static final Field<LocalDate> NOTIFIED = optional("transit.advance-notice.notified", new DayFieldKind());

    public TransitOutageNoticeRule() {
        super(new RuleDescription(ID, Family.TRANSIT)
                .fields(CLAUSE, DATE, NOTIFIED)
                .results(AdvanceNotice.DUE, AdvanceNotice.LATE)
                .day(DATE));
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        Figure period = new TransitTariff(outcome.tariff()).noticePeriod(inputs.get(CLAUSE));
        new AdvanceNotice(period, inputs.get(DATE)).report(inputs.find(NOTIFIED), outcome);
    }
}

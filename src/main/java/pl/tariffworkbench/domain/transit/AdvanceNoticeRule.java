package pl.tariffworkbench.domain.transit;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.common.AdvanceNotice;
import pl.tariffworkbench.domain.input.ChoiceFieldKind;
import pl.tariffworkbench.domain.input.DayFieldKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;

/**
 * The operator must announce a planned break, or a change in the gas's parameters, so many days ahead, or owe a service
 * rebate (7.1 d and e).
 *
 * <pre>
 * last day = day of the event − period of notice
 * </pre>
 */
public final class AdvanceNoticeRule implements TransitRule {

    public static final String ID = "transit.advance-notice";

    public static final Field<String> CLAUSE =
            Field.required("transit.advance-notice.clause", ChoiceFieldKind.rowOf(TransitTariff.NOTICE_PERIODS));
    public static final Field<LocalDate> DATE = Field.required("transit.advance-notice.date", new DayFieldKind());
    public static final Field<LocalDate> NOTIFIED =
            Field.optional("transit.advance-notice.notified", new DayFieldKind());

    @Override
    public String id() {
        return ID;
    }

    @Override
    public List<Field<?>> fields() {
        return List.of(CLAUSE, DATE, NOTIFIED);
    }

    @Override
    public Optional<DayRange> days(Inputs inputs) {
        return Optional.of(DayRange.of(inputs.get(DATE)));
    }

    @Override
    public List<Result<?>> results() {
        return List.of(AdvanceNotice.DUE, AdvanceNotice.LATE);
    }

    @Override
    public void settle(Inputs inputs, OutcomeBuilder outcome) {
        Figure period = new TransitTariff(outcome.tariff()).noticePeriod(inputs.get(CLAUSE));
        new AdvanceNotice(period, inputs.get(DATE)).report(inputs.find(NOTIFIED), outcome);
    }
}

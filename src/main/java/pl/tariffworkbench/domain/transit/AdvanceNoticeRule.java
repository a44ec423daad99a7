package pl.tariffworkbench.domain.transit;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.ChoiceKind;
import pl.tariffworkbench.domain.input.DayKind;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Worksheet;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/** The last day for the operator to announce a planned break or a change of the gas's parameters (7.1 d and e). */
final class AdvanceNoticeRule implements TransitRule {

    private static final Field<String> CLAUSE =
            Field.required("transit.advance-notice.clause", ChoiceKind.rowOf(TransitTariff.NOTICE_PERIODS));
    private static final Field<LocalDate> DATE = Field.required("transit.advance-notice.date", new DayKind());
    private static final Field<LocalDate> NOTIFIED = Field.optional("transit.advance-notice.notified", new DayKind());

    @Override
    public String id() {
        return "transit.advance-notice";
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
    public void settle(Inputs inputs, Worksheet sheet) {
        Figure period = new TransitTariff(sheet.tariff()).noticePeriod(inputs.get(CLAUSE));
        LocalDate due = inputs.get(DATE).minusDays(period.count());
        sheet.result("due", Value.of(due));
        sheet.add(Finding.day(
                Message.of("transit.advance-notice.due"),
                period.clause(),
                due,
                List.of(Message.of("transit.advance-notice.before", period.count(), inputs.get(DATE)))));
        inputs.find(NOTIFIED).ifPresent(notified -> {
            boolean late = notified.isAfter(due);
            sheet.result("late", Value.of(late));
            sheet.add(Finding.stated(
                    Message.of("transit.advance-notice.inTime"),
                    period.clause(),
                    Message.of(late ? "core.no" : "core.yes"),
                    List.of(Message.of(
                            late ? "transit.advance-notice.late" : "transit.advance-notice.timely", notified))));
        });
    }
}

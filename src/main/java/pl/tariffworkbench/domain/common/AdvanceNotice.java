package pl.tariffworkbench.domain.common;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/** A duty to announce an event so many calendar days ahead. A later notice earns a service rebate. */
public record AdvanceNotice(Figure days, LocalDate event) {

    /** Sets the result {@code due} and, if the day of the notice is known, {@code late}, each with its finding. */
    public void report(Optional<LocalDate> notified, OutcomeBuilder sheet) {
        LocalDate due = event.minusDays(days.count());
        sheet.result("due", Value.of(due));
        sheet.add(Finding.day(
                Message.of("notice.due"),
                days.clause(),
                due,
                List.of(Message.of("notice.before", days.count(), event))));
        notified.ifPresent(day -> judge(day, due, sheet));
    }

    private void judge(LocalDate notified, LocalDate due, OutcomeBuilder sheet) {
        boolean late = notified.isAfter(due);
        sheet.result("late", Value.of(late));
        sheet.add(Finding.stated(
                Message.of("notice.inTime"),
                days.clause(),
                Message.of(late ? "core.no" : "core.yes"),
                List.of(Message.of(late ? "notice.late" : "notice.timely", notified))));
    }
}

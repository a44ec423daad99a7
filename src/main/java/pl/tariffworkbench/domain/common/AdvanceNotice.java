package pl.tariffworkbench.domain.common;

import java.time.LocalDate;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.value.Message;

/** A duty to announce an event so many calendar days ahead. A later notice earns a service rebate. */
public record AdvanceNotice(Figure days, LocalDate event) {

    /** The last day for the announcement. */
    public static final Result<LocalDate> DUE = Result.day("due");

    /** Given only if the day of the announcement is known. */
    public static final Result<Boolean> LATE = Result.flag("late");

    /** Reports the last day and, if the day of the announcement is known, whether it was late. */
    public void report(Optional<LocalDate> notified, OutcomeBuilder outcome) {
        LocalDate due = event.minusDays(days.count());
        Message counted = Message.of("notice.before", days.count(), event);
        DUE.set(outcome, due, Finding.day(Message.of("notice.due"), days.clause(), due, counted));
        notified.ifPresent(day -> judge(day, due, outcome));
    }

    private void judge(LocalDate notified, LocalDate due, OutcomeBuilder outcome) {
        boolean late = notified.isAfter(due);
        Message reason = Message.of(late ? "notice.late" : "notice.timely", notified);
        Finding inTime = Finding.stated(Message.of("notice.inTime"), days.clause(), Message.yesOrNo(!late), reason);
        LATE.set(outcome, late, inTime.passed(!late));
    }
}

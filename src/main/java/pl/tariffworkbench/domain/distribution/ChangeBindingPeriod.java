package pl.tariffworkbench.domain.distribution;

import java.time.LocalDate;
import java.time.YearMonth;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.value.Message;

/**
 * A change that starts with the next month and cannot be undone for some months (3.8, 3.9, 4.3.8, 13.3.5).
 *
 * @param monthBefore the month in which the change was asked for or caused
 */
record ChangeBindingPeriod(YearMonth monthBefore, Figure months, String clause) {

    LocalDate from() {
        return monthBefore.plusMonths(1).atDay(1);
    }

    /** The last day on which the change still binds. */
    LocalDate until() {
        return DayRange.ofMonths(from(), months.positive().count()).to();
    }

    Finding firstDay() {
        Message reason = Message.of("distribution.reason.monthAfter", monthBefore);
        return Finding.day(Message.of("distribution.finding.from"), clause, from(), reason);
    }

    Finding lastDay() {
        LocalDate until = until();
        Message reason = Message.of("distribution.reason.binding", months.count());
        return Finding.day(Message.of("distribution.finding.until"), clause, until, reason);
    }
}

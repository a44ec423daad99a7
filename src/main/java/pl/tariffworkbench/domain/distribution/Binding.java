package pl.tariffworkbench.domain.distribution;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/** A change that starts with the next month and binds for some months at least (3.8, 3.9, 4.3.8, 13.3.5). */
final class Binding {

    private Binding() {}

    /** Reports the change's first day, and returns the last day on which it still binds. */
    static LocalDate report(YearMonth monthBefore, Figure months, String clause, OutcomeBuilder sheet) {
        LocalDate from = monthBefore.plusMonths(1).atDay(1);
        LocalDate until = DayRange.ofMonths(from, months.positive().count()).to();

        sheet.result("from", Value.of(from));
        sheet.add(Finding.day(
                Message.of("distribution.finding.from"),
                clause,
                from,
                List.of(Message.of("distribution.reason.monthAfter", monthBefore))));
        sheet.add(Finding.day(
                Message.of("distribution.finding.until"),
                clause,
                until,
                List.of(Message.of("distribution.reason.binding", months.count()))));
        return until;
    }
}

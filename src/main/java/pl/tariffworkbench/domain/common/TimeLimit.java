package pl.tariffworkbench.domain.common;

import java.time.LocalDate;
import java.util.List;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.WorkingDays;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Result;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/** A number of days and the way to count them. The day of the event is not counted. */
public record TimeLimit(Figure days, Counting counting) {

    /** The table of a version's time limits, by clause. */
    public static final String DEADLINES = "deadlines";

    public enum Counting implements CodedEnum {
        DAYS_AFTER,
        WORKING_DAYS_AFTER,
        WORKING_DAYS_BEFORE
    }

    /** Reads a row of the table of deadlines. */
    public static TimeLimit deadline(Figures figures, String row) {
        Figure days = figures.number(DEADLINES, row, "days");
        boolean inWorkingDays = figures.flag(DEADLINES, row, "working");
        return new TimeLimit(days, inWorkingDays ? Counting.WORKING_DAYS_AFTER : Counting.DAYS_AFTER);
    }

    public String clause() {
        return days.clause();
    }

    public LocalDate from(LocalDate event) {
        return switch (counting) {
            case DAYS_AFTER -> event.plusDays(days.count());
            case WORKING_DAYS_AFTER -> WorkingDays.shift(event, days.count());
            case WORKING_DAYS_BEFORE -> WorkingDays.shift(event, -days.count());
        };
    }

    /** Reports the last day, as a result and as a finding that shows the count. */
    public LocalDate report(Result<LocalDate> result, Phrase label, LocalDate event, OutcomeBuilder outcome) {
        LocalDate due = from(event);
        result.set(outcome, due, Finding.day(label, clause(), due, explain(event)));
        if (!WorkingDays.isWorkingDay(due)) {
            outcome.noteReading(clause(), "deadline.reading.notMoved");
        }
        return due;
    }

    private List<Message> explain(LocalDate event) {
        Message count = Message.of("deadline.counted." + counting.code(), days.count(), event);
        List<LocalDate> holidays = DayRange.spanning(List.of(event, from(event))).stream()
                .flatMap(span -> WorkingDays.holidaysIn(span).stream())
                .filter(holiday -> !holiday.equals(event))
                .toList();
        return counting == Counting.DAYS_AFTER || holidays.isEmpty()
                ? List.of(count)
                : List.of(count, Message.of("deadline.holidays", holidays));
    }
}

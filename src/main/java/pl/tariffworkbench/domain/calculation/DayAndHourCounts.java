package pl.tariffworkbench.domain.calculation;

import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/** The days and hours of a period, as terms of a calculation. */
public final class DayAndHourCounts {

    private DayAndHourCounts() {}

    public static CalendarOrCountFact days(String symbol, DayRange days) {
        return new CalendarOrCountFact(symbol, days.length(), Unit.DAY, Message.of("core.fact.days", days));
    }

    public static CalendarOrCountFact hours(String symbol, DayRange days, GasCalendar calendar) {
        return new CalendarOrCountFact(symbol, calendar.hoursIn(days), Unit.HOUR, Message.of("core.fact.hours", days));
    }

    /** The part of an amount that falls, by days, on a part of its period. */
    public static Term byDays(Term amount, DayRange part, DayRange whole) {
        return part.equals(whole) ? amount : amount.times(days("d", part)).dividedBy(days("D", whole));
    }
}

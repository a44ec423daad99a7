package pl.tariffworkbench.text;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import pl.tariffworkbench.domain.calendar.DayRange;

/** Writes days, months and times: "15.04.2018" in Polish, "15 Apr 2018" in English. */
public final class DateFormatter {

    private final DateTimeFormatter day;
    private final DateTimeFormatter month;
    private final DateTimeFormatter shortMonth;
    private final DateTimeFormatter dayOfYear;
    private final DateTimeFormatter clock = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

    DateFormatter(Language language) {
        // Plain English, because the British "Sept" would be the one month of four letters.
        Locale locale = language == Language.POLISH ? language.locale() : Locale.ENGLISH;
        day = DateTimeFormatter.ofPattern(language == Language.POLISH ? "dd.MM.uuuu" : "d MMM uuuu", locale);
        month = DateTimeFormatter.ofPattern("LLLL uuuu", locale);
        shortMonth = DateTimeFormatter.ofPattern("LLL uu", locale);
        dayOfYear = DateTimeFormatter.ofPattern("d MMMM", locale);
    }

    public String day(LocalDate date) {
        return day.format(date);
    }

    public String month(YearMonth yearMonth) {
        return month.format(yearMonth);
    }

    /** For the axis of a chart. */
    public String shortMonth(YearMonth yearMonth) {
        return shortMonth.format(yearMonth);
    }

    /** A whole gas month by its name, one day by itself, anything else by its ends. */
    public String range(DayRange days) {
        if (days.wholeMonths() == 1) {
            return month(days.firstMonth());
        }
        return days.length() == 1 ? day(days.from()) : day(days.from()) + " – " + day(days.to());
    }

    /** A day and a time. The offset is added only in the hour that the clock repeats. */
    public String moment(ZonedDateTime moment) {
        LocalDateTime local = moment.toLocalDateTime();
        boolean repeated = moment.getZone().getRules().getValidOffsets(local).size() > 1;
        return of(local) + (repeated ? moment.getOffset().getId() : "");
    }

    public String of(Object temporal) {
        if (temporal instanceof LocalDate date) {
            return day(date);
        }
        if (temporal instanceof DayRange days) {
            return range(days);
        }
        if (temporal instanceof YearMonth yearMonth) {
            return month(yearMonth);
        }
        if (temporal instanceof ZonedDateTime moment) {
            return moment(moment);
        }
        if (temporal instanceof LocalDateTime local) {
            return day.format(local) + " " + clock.format(local);
        }
        if (temporal instanceof LocalTime time) {
            return clock.format(time);
        }
        if (temporal instanceof MonthDay monthDay) {
            return dayOfYear.format(monthDay);
        }
        throw new IllegalArgumentException(
                "A message cannot hold a " + temporal.getClass().getName());
    }
}

package pl.tariffworkbench.domain.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;

/** Days other than Saturdays, Sundays and the public holidays of the Polish Act on non-working days. */
public final class WorkingDays {

    private static final Set<MonthDay> EVERY_YEAR = Set.of(
            MonthDay.of(1, 1),
            MonthDay.of(5, 1),
            MonthDay.of(5, 3),
            MonthDay.of(8, 15),
            MonthDay.of(11, 1),
            MonthDay.of(11, 11),
            MonthDay.of(12, 25),
            MonthDay.of(12, 26));

    private static final MonthDay EPIPHANY = MonthDay.of(1, 6);
    private static final int EPIPHANY_SINCE = 2011;
    private static final MonthDay CHRISTMAS_EVE = MonthDay.of(12, 24);
    private static final int CHRISTMAS_EVE_SINCE = 2025;
    private static final LocalDate INDEPENDENCE_CENTENARY = LocalDate.of(2018, 11, 12);

    /** Easter Sunday and Monday, Pentecost and Corpus Christi. */
    private static final Set<Long> DAYS_AFTER_EASTER = Set.of(0L, 1L, 49L, 60L);

    private WorkingDays() {}

    public static boolean isWorkingDay(LocalDate day) {
        return day.getDayOfWeek() != DayOfWeek.SATURDAY && day.getDayOfWeek() != DayOfWeek.SUNDAY && !isHoliday(day);
    }

    public static boolean isHoliday(LocalDate day) {
        MonthDay date = MonthDay.from(day);
        return EVERY_YEAR.contains(date)
                || (date.equals(EPIPHANY) && day.getYear() >= EPIPHANY_SINCE)
                || (date.equals(CHRISTMAS_EVE) && day.getYear() >= CHRISTMAS_EVE_SINCE)
                || day.equals(INDEPENDENCE_CENTENARY)
                || DAYS_AFTER_EASTER.contains(ChronoUnit.DAYS.between(easter(day.getYear()), day));
    }

    /** The working day that is {@code count} working days after a day, or before it if the count is negative. */
    public static LocalDate shift(LocalDate day, int count) {
        LocalDate result = day;
        int left = Math.abs(count);
        while (left > 0) {
            result = result.plusDays(Integer.signum(count));
            if (isWorkingDay(result)) {
                left--;
            }
        }
        return result;
    }

    public static List<LocalDate> holidaysIn(DayRange days) {
        return days.from()
                .datesUntil(days.to().plusDays(1))
                .filter(WorkingDays::isHoliday)
                .toList();
    }

    /** The Gregorian computus, in the form given by Meeus. */
    private static LocalDate easter(int year) {
        int golden = year % 19;
        int century = year / 100;
        int inCentury = year % 100;
        int moonCorrection = (century - (century + 8) / 25 + 1) / 3;
        int toFullMoon = (19 * golden + century - century / 4 - moonCorrection + 15) % 30;
        int toSunday = (32 + 2 * (century % 4) + 2 * (inCentury / 4) - toFullMoon - inCentury % 4) % 7;
        int lateCorrection = (golden + 11 * toFullMoon + 22 * toSunday) / 451;
        return LocalDate.of(year, 3, 22).plusDays(toFullMoon + toSunday - 7L * lateCorrection);
    }
}

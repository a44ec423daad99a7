package pl.tariffworkbench.domain.calendar;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** One or more consecutive gas days, both ends included. */
public record DayRange(LocalDate from, LocalDate to) {

    public DayRange {
        if (to.isBefore(from)) {
            throw new IllegalArgumentException("A range cannot end on " + to + ", before " + from);
        }
    }

    public static DayRange of(LocalDate day) {
        return new DayRange(day, day);
    }

    public static DayRange of(YearMonth month) {
        return new DayRange(month.atDay(1), month.atEndOfMonth());
    }

    public static DayRange ofDays(LocalDate from, int days) {
        return new DayRange(from, from.plusDays(days - 1L));
    }

    public static DayRange ofMonths(LocalDate from, int months) {
        return new DayRange(from, from.plusMonths(months).minusDays(1));
    }

    /** The shortest range that holds all the days; empty if there are none. */
    public static Optional<DayRange> spanning(Collection<LocalDate> days) {
        return days.isEmpty()
                ? Optional.empty()
                : Optional.of(new DayRange(Collections.min(days), Collections.max(days)));
    }

    /** The shortest range that holds this one and another. */
    public DayRange spanWith(DayRange other) {
        return new DayRange(from.isBefore(other.from) ? from : other.from, to.isAfter(other.to) ? to : other.to);
    }

    public int length() {
        return Math.toIntExact(ChronoUnit.DAYS.between(from, to)) + 1;
    }

    public YearMonth firstMonth() {
        return YearMonth.from(from);
    }

    public boolean contains(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }

    public Optional<DayRange> overlap(DayRange other) {
        LocalDate first = from.isAfter(other.from) ? from : other.from;
        LocalDate last = to.isBefore(other.to) ? to : other.to;
        return last.isBefore(first) ? Optional.empty() : Optional.of(new DayRange(first, last));
    }

    /** The number of gas months; 0 unless the range runs from a month's first day to a month's last. */
    public int wholeMonths() {
        boolean aligned = from.getDayOfMonth() == 1 && to.getDayOfMonth() == to.lengthOfMonth();
        return aligned ? (to.getYear() - from.getYear()) * 12 + to.getMonthValue() - from.getMonthValue() + 1 : 0;
    }

    /** The range cut at each month's end. */
    public List<DayRange> byMonth() {
        return cut(day -> day.withDayOfMonth(day.lengthOfMonth()));
    }

    public List<DayRange> inBlocksOf(int days) {
        return cut(day -> day.plusDays(days - 1L));
    }

    private List<DayRange> cut(UnaryOperator<LocalDate> endOfPart) {
        List<DayRange> parts = new ArrayList<>();
        LocalDate start = from;
        while (!start.isAfter(to)) {
            LocalDate end = endOfPart.apply(start);
            parts.add(new DayRange(start, end.isAfter(to) ? to : end));
            start = end.plusDays(1);
        }
        return parts;
    }
}

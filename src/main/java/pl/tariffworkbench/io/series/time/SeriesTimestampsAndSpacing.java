package pl.tariffworkbench.io.series.time;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.cells.ClockTime;
import pl.tariffworkbench.io.table.RawRow;

/** The times of a series as they are written, oldest first, and how far apart they are. */
public final class SeriesTimestampsAndSpacing {

    static final int LAST_HOUR = 23;

    private static final Duration HALF_DAY = Duration.ofHours(12);

    private final GasCalendar calendar;
    private final List<TimestampedRow> rows;
    private final boolean intraday;
    private final TimestampGrid grid;
    private final boolean datedByGasDay;
    private final boolean numbered;

    public SeriesTimestampsAndSpacing(List<TimestampedRow> inFileOrder, boolean hourIsApart, GasCalendar calendar) {
        this.calendar = calendar;
        List<TimestampedRow> written = oldestFirst(inFileOrder);
        List<Duration> gaps = gapsIn(written);
        int shortGaps = Lists.count(gaps, SeriesTimestampsAndSpacing::isIntraday);
        boolean hourGiven = hourIsApart
                && written.stream().map(TimestampedRow::hour).distinct().count() > 2
                && shortGaps > 0;
        intraday = hourGiven || (shortGaps > 0 && 3 * shortGaps >= gaps.size()) || allHaveIntradayLength(written);
        TimestampGrid steps = intraday ? TimestampGrid.of(lengthsOf(written).orElse(gaps)) : TimestampGrid.HOURLY;
        rows = intraday ? withMidnightAs24(steps.align(written)) : written;
        grid = steps.shiftedTo(rows);
        datedByGasDay = intraday && findGasDayDates();
        numbered = intraday && rows.stream().allMatch(row -> row.time().form() == ClockTime.Form.NUMBER);
    }

    public List<TimestampedRow> rows() {
        return rows;
    }

    /** Whether the rows are shorter than half a day, and not days or longer. */
    public boolean areIntraday() {
        return intraday;
    }

    public TimestampGrid grid() {
        return grid;
    }

    public boolean hasTimes() {
        return rows.stream().anyMatch(row -> row.stamp().time() != null);
    }

    public boolean hasEnds() {
        return rows.stream().anyMatch(row -> row.end() != null);
    }

    public boolean areNumbered() {
        return numbered;
    }

    /** Whether the rows are numbered parts of hours, such as quarter-hours. */
    public boolean areNumberedIntervals() {
        return numbered && grid.minutes() < TimestampGrid.MINUTES_IN_HOUR;
    }

    /** Whether every row names both ends of its time, as 06:00-07:00 does. */
    public boolean areRanges() {
        return hasEnds() || rows.stream().allMatch(row -> row.time().form() == ClockTime.Form.RANGE);
    }

    public boolean areMonths() {
        return !rows.isEmpty() && rows.stream().allMatch(TimestampedRow::isMonth);
    }

    /** Whether the hours after midnight carry the previous date, as they do when rows are dated by gas day. */
    boolean areDatedByGasDay() {
        return datedByGasDay;
    }

    /** The different dates, in order. */
    public NavigableSet<LocalDate> dates() {
        return rows.stream().map(TimestampedRow::date).collect(Collectors.toCollection(TreeSet::new));
    }

    /** The median number of days from one date to the next. */
    public long usualDaysApart() {
        List<Long> gaps = Lists.mapNeighbours(List.copyOf(dates()), ChronoUnit.DAYS::between)
                .sorted()
                .toList();
        return gaps.isEmpty() ? 1 : gaps.get((gaps.size() - 1) / 2);
    }

    /** The rows of the first series in order of time, even if the file has them in no order. */
    public List<RawRow> firstSeries() {
        Stream<TimestampedRow> first =
                rows.stream().filter(row -> row.series().equals(rows.get(0).series()));
        Stream<TimestampedRow> inOrder =
                datedByGasDay ? first : first.sorted(Comparator.comparing(TimestampedRow::local));
        return inOrder.map(TimestampedRow::row).toList();
    }

    private boolean findGasDayDates() {
        long wraps = Lists.countNeighbours(
                rows,
                (before, row) -> row.date().equals(before.date()) && before.hour() >= LAST_HOUR && row.hour() <= 1);
        int earliest = calendar.dayStart().getHour() - MeterClock.MOST_HOURS_BEHIND;
        long earlyStarts = Lists.countNeighbours(
                rows, (before, row) -> !row.date().equals(before.date()) && row.hour() < earliest);
        return wraps > 0 && earlyStarts == 0 && rows.get(0).hour() >= earliest;
    }

    /** Some files end a date's hours with 00:00, where they mean 24:00. */
    private static List<TimestampedRow> withMidnightAs24(List<TimestampedRow> rows) {
        List<TimestampedRow> corrected = new ArrayList<>(rows);
        for (int index = 1; index < rows.size(); index++) {
            TimestampedRow row = rows.get(index);
            TimestampedRow before = rows.get(index - 1);
            boolean closesDate = row.time().sinceMidnight().isZero()
                    && before.hour() == LAST_HOUR
                    && before.date().equals(row.date())
                    && (index + 1 == rows.size() || rows.get(index + 1).date().isAfter(row.date()));
            if (closesDate) {
                ClockTime hour24 = row.time().at(Duration.ofDays(1), row.time().form());
                corrected.set(index, row.at(row.date(), hour24));
            }
        }
        return corrected;
    }

    private static boolean allHaveIntradayLength(List<TimestampedRow> rows) {
        return !rows.isEmpty()
                && rows.stream()
                        .allMatch(row -> row.length()
                                .filter(SeriesTimestampsAndSpacing::isIntraday)
                                .isPresent());
    }

    private static boolean isIntraday(Duration length) {
        return length.compareTo(Duration.ZERO) > 0 && length.compareTo(HALF_DAY) < 0;
    }

    /** The rows' durations, if most rows have an end time. An end such as 07:59 is ignored. */
    private static Optional<List<Duration>> lengthsOf(List<TimestampedRow> rows) {
        List<Duration> lengths = rows.stream()
                .filter(row -> row.end() != null && row.end().time() != null)
                .flatMap(row -> row.length().stream())
                .filter(length -> length.toMinutes() % 5 == 0)
                .toList();
        return 2 * lengths.size() > rows.size() ? Optional.of(lengths) : Optional.empty();
    }

    private static List<TimestampedRow> oldestFirst(List<TimestampedRow> rows) {
        int direction = Lists.mapNeighbours(rows, (before, row) -> row.local().compareTo(before.local()))
                .mapToInt(Integer::signum)
                .sum();
        List<TimestampedRow> ordered = new ArrayList<>(rows);
        if (direction < 0) {
            Collections.reverse(ordered);
        }
        return ordered;
    }

    private static List<Duration> gapsIn(List<TimestampedRow> rows) {
        List<LocalDateTime> times =
                rows.stream().map(TimestampedRow::local).distinct().sorted().toList();
        return Lists.mapNeighbours(times, Duration::between).toList();
    }
}

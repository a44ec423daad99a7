package pl.tariffworkbench.io.series.time;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import pl.tariffworkbench.io.cells.ClockTime;

/**
 * The regular spacing of an intraday series' timestamps.
 *
 * @param minutes from one row to the next: a divisor of an hour, or one or more hours
 * @param shift the minutes by which every timestamp is past the grid, as in 08:30, 09:30
 */
public record TimestampGrid(int minutes, int shift) {

    static final int MINUTES_IN_HOUR = 60;
    static final TimestampGrid HOURLY = new TimestampGrid(MINUTES_IN_HOUR, 0);

    /** A spreadsheet that adds an hour again and again drifts by seconds, and a recorder may be a little late. */
    private static final Duration LARGEST_DRIFT = Duration.ofMinutes(2);

    private static final Duration DAY = Duration.ofDays(1);
    private static final int SECONDS_IN_MINUTE = 60;

    /** Takes the commonest gap between neighbouring timestamps, if it is regular, and otherwise an hour. */
    static TimestampGrid of(List<Duration> gaps) {
        Map<Long, Long> counts = gaps.stream()
                .map(gap -> Math.round((double) gap.toSeconds() / SECONDS_IN_MINUTE))
                .filter(minutes -> minutes > 0)
                .collect(Collectors.groupingBy(minutes -> minutes, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(commonest -> isRegular(commonest.getKey(), commonest.getValue(), gaps.size()))
                .map(commonest -> new TimestampGrid(Math.toIntExact(commonest.getKey()), 0))
                .orElse(HOURLY);
    }

    /** Rows that are hours apart must nearly all be so, or they are hourly rows with gaps. */
    private static boolean isRegular(long minutes, long count, int gaps) {
        if (minutes <= MINUTES_IN_HOUR) {
            return MINUTES_IN_HOUR % minutes == 0 && 2 * count >= gaps;
        }
        boolean partOfDay =
                minutes % MINUTES_IN_HOUR == 0 && DAY.toMinutes() % minutes == 0 && 2 * minutes < DAY.toMinutes();
        return partOfDay && count > 1 && 10 * count >= 9L * gaps;
    }

    /** The same spacing, shifted to the minute that all the rows share, if they share one. */
    TimestampGrid shiftedTo(List<TimestampedRow> rows) {
        Set<Integer> shifts =
                rows.stream().map(row -> row.time().minute() % minutes).collect(Collectors.toSet());
        return shifts.size() == 1 ? new TimestampGrid(minutes, shifts.iterator().next()) : this;
    }

    Duration length() {
        return Duration.ofMinutes(minutes);
    }

    public boolean contains(ClockTime time) {
        return time.sinceMidnight().minusMinutes(shift).toSeconds() % spacing().toSeconds() == 0;
    }

    /** Moves timestamps that are slightly off the grid onto it. */
    List<TimestampedRow> align(List<TimestampedRow> rows) {
        return allMarkLastMinute(rows)
                ? rows.stream().map(this::asRange).toList()
                : rows.stream().map(this::rounded).toList();
    }

    /** Rows that are several hours apart may begin at any whole hour. */
    private Duration spacing() {
        return Duration.ofMinutes(Math.min(minutes, MINUTES_IN_HOUR));
    }

    /** Whether every timestamp is the last minute of its interval, as 00:59 is. */
    private boolean allMarkLastMinute(List<TimestampedRow> rows) {
        return minutes > 1 && rows.stream().allMatch(row -> (row.time().minute() + 1) % minutes == 0);
    }

    private TimestampedRow asRange(TimestampedRow row) {
        Duration start = Duration.ofMinutes(row.time().sinceMidnight().toMinutes() + 1 - minutes);
        return row.at(row.date(), row.time().at(start, ClockTime.Form.RANGE));
    }

    private TimestampedRow rounded(TimestampedRow row) {
        ClockTime time = row.time();
        Duration nearest = spacing()
                .multipliedBy(Math.round(
                        (double) time.sinceMidnight().toSeconds() / spacing().toSeconds()));
        Duration drift = nearest.minus(time.sinceMidnight()).abs();
        if (drift.isZero()
                || drift.compareTo(LARGEST_DRIFT) > 0
                || drift.multipliedBy(4).compareTo(length()) > 0) {
            return row;
        }
        return nearest.equals(DAY)
                ? row.at(row.date().plusDays(1), time.at(Duration.ZERO, time.form()))
                : row.at(row.date(), time.at(nearest, time.form()));
    }
}

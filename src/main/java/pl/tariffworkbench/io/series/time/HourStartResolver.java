package pl.tariffworkbench.io.series.time;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.io.cells.ClockTime;
import pl.tariffworkbench.io.cells.UnreadableCellException;

/**
 * Finds the instant at which each row's hour begins, allowing for the many ways in which files write the two clock
 * changes.
 */
final class HourStartResolver {

    private static final int HOURS_IN_DAY = 24;
    private static final Duration HOUR = Duration.ofHours(1);

    private final TimestampMeaning marking;
    private final ZoneId zone;
    private final GasCalendar calendar;
    private final boolean datedByGasDay;
    private final boolean numbered;

    /** By date, how often each hour is written without an "A". */
    private final Map<LocalDate, int[]> counts = new HashMap<>();

    private final Set<LocalDate> datesWithExtra = new HashSet<>();
    private final Map<LocalDateTime, Integer> seen = new HashMap<>();

    /** The last date whose daytime rows have begun. */
    private @Nullable LocalDate lastDateWithDaytime;

    /** The rows are those of one series, and all have the same minute. */
    HourStartResolver(
            List<TimestampedRow> rows,
            SeriesTimestampsAndSpacing timestamps,
            TimestampMeaning marking,
            MeterClock clock,
            GasCalendar calendar) {
        this.marking = marking;
        this.zone = clock.zone();
        this.calendar = calendar;
        this.datedByGasDay = timestamps.areDatedByGasDay();
        this.numbered = timestamps.areNumbered();
        for (TimestampedRow row : rows) {
            if (row.time().extra()) {
                datesWithExtra.add(row.date());
            } else {
                counts.computeIfAbsent(row.date(), date -> new int[HOURS_IN_DAY + 2])[row.hour()]++;
            }
        }
    }

    /** Rows must come oldest first. */
    Instant startOf(TimestampedRow row) throws UnreadableCellException {
        ClockTime time = row.time();
        if (marking == TimestampMeaning.GAS_DAY_HOUR) {
            return nthHour(row, calendar.dayStart(), row.hour() - 1);
        }
        int begins = row.hour() - (marking == TimestampMeaning.ENDING && time.form() != ClockTime.Form.RANGE ? 1 : 0);
        if (isNumberedConsecutively(row.date())) {
            return nthHour(row, LocalTime.MIDNIGHT, begins);
        }
        if (row.hour() > HOURS_IN_DAY) {
            throw noSuchHour(row);
        }
        boolean pastMidnight = datedByGasDay && isInNightAfter(row.date(), begins);
        LocalDateTime local =
                row.date().plusDays(pastMidnight ? 1 : 0).atStartOfDay().plusHours(begins);
        return time.offset() == null ? onClock(row, local, begins < row.hour()) : local.toInstant(time.offset());
    }

    /**
     * Whether an hour belongs to the night after its gas day's date. On a clock behind official time the gas day opens
     * early, so an early hour that precedes the date's daytime rows does not.
     */
    private boolean isInNightAfter(LocalDate date, int begins) {
        int dayStart = calendar.dayStart().getHour();
        if (begins >= dayStart) {
            lastDateWithDaytime = date;
            return false;
        }

        boolean hasDaytime = IntStream.range(dayStart + 1, HOURS_IN_DAY).anyMatch(hour -> countOf(date, hour) > 0);
        boolean opensTheDay =
                begins >= dayStart - MeterClock.MOST_HOURS_BEHIND && hasDaytime && !date.equals(lastDateWithDaytime);
        return !opensTheDay;
    }

    private Instant onClock(TimestampedRow row, LocalDateTime local, boolean ending) throws UnreadableCellException {
        ZoneOffsetTransition change = zone.getRules().getTransition(local);
        if (change != null && change.isOverlap()) {
            boolean second = row.time().extra() ? !ending : isSecondTime(row, local, ending);
            return local.toInstant(second ? change.getOffsetAfter() : change.getOffsetBefore());
        }
        ZoneOffsetTransition next = zone.getRules().getTransition(local.plusHours(1));
        boolean beforeRepeat = ending && next != null && next.isOverlap();
        if (beforeRepeat && (row.time().extra() || (isDoubled(row.date(), row.hour()) && isRepeatOccurrence(local)))) {
            // "2A", or a second 02:00, ends the first of the two hours that begin at 02:00.
            return local.plusHours(1).toInstant(requireNonNull(next).getOffsetBefore());
        }
        if (row.time().extra()) {
            throw noSuchHour(row);
        }
        if (change == null) {
            return local.atZone(zone).toInstant();
        }
        // In spring, the hour that begins at 01:00 ends at what the clock calls 03:00.
        if (ending && countOf(row.date(), row.hour() - 1) == 0) {
            return change.getInstant().minus(HOUR);
        }
        throw new UnreadableCellException("series.skippedHour", local);
    }

    private boolean isSecondTime(TimestampedRow row, LocalDateTime local, boolean ending) {
        if (datesWithExtra.contains(row.date())) {
            return ending;
        }
        return (ending && isDoubled(row.date(), row.hour() - 1)) || isRepeatOccurrence(local);
    }

    private boolean isRepeatOccurrence(LocalDateTime local) {
        return seen.merge(local, 1, Integer::sum) % 2 == 0;
    }

    private boolean isDoubled(LocalDate date, int hour) {
        return countOf(date, hour) > 1 && countOf(date, hour) > countOf(date, hour + 1);
    }

    /** Whether a day's hours are simply numbered to 23 or 25, with none left out or repeated. */
    private boolean isNumberedConsecutively(LocalDate date) {
        if (!numbered || datedByGasDay) {
            return false;
        }
        long length = Duration.between(date.atStartOfDay(zone), date.plusDays(1).atStartOfDay(zone))
                .toHours();
        int last = (int) length - (marking == TimestampMeaning.ENDING ? 0 : 1);
        return length != HOURS_IN_DAY
                && countOf(date, last) > 0
                && countOf(date, last + 1) == 0
                && IntStream.range(1, last).allMatch(hour -> length > HOURS_IN_DAY || countOf(date, hour) > 0);
    }

    private Instant nthHour(TimestampedRow row, LocalTime dayStart, int fromZero) throws UnreadableCellException {
        Instant start = ZonedDateTime.of(row.date(), dayStart, zone).toInstant().plus(HOUR.multipliedBy(fromZero));
        if (fromZero < 0
                || row.time().extra()
                || !start.isBefore(
                        ZonedDateTime.of(row.date().plusDays(1), dayStart, zone).toInstant())) {
            throw noSuchHour(row);
        }
        return start;
    }

    private int countOf(LocalDate date, int hour) {
        int[] ofDate = counts.get(date);
        return ofDate == null || hour < 0 || hour >= ofDate.length ? 0 : ofDate[hour];
    }

    private static UnreadableCellException noSuchHour(TimestampedRow row) {
        return new UnreadableCellException(
                "series.noSuchHour", row.hour() + (row.time().extra() ? "A" : ""), row.date());
    }
}

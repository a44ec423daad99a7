package pl.tariffworkbench.domain.calendar;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;

/** A span of elapsed time, from {@code start} up to, but not including, {@code end}. */
public record HourRange(Instant start, Instant end) {

    public static HourRange of(ZonedDateTime start, long hours) {
        return new HourRange(start.toInstant(), start.toInstant().plus(hours, ChronoUnit.HOURS));
    }

    public long hours() {
        return ChronoUnit.HOURS.between(start, end);
    }

    public long hoursSharedWith(HourRange other) {
        Instant first = start.isAfter(other.start) ? start : other.start;
        Instant last = end.isBefore(other.end) ? end : other.end;
        return Math.max(0, ChronoUnit.HOURS.between(first, last));
    }

    public boolean overlaps(HourRange other) {
        return start.isBefore(other.end) && other.start.isBefore(end);
    }

    public boolean encloses(HourRange other) {
        return !other.start.isBefore(start) && !other.end.isAfter(end);
    }
}

package pl.tariffworkbench.domain.calendar;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Turns gas days into real time in Poland. A gas day has 23, 24 or 25 hours; March has 743 and October 745.
 *
 * @param dayStart the local time at which a gas day begins, which is a tariff figure
 */
public record GasCalendar(LocalTime dayStart) {

    public static final ZoneId POLAND = ZoneId.of("Europe/Warsaw");

    private static final long SECONDS_IN_HOUR = 3600;

    /** A cache, since every line needs its hours and time-zone rules are slow. The allowed years bound its size. */
    private static final Map<LocalDateTime, Long> START_SECONDS = new ConcurrentHashMap<>();

    public ZonedDateTime startOf(LocalDate gasDay) {
        return ZonedDateTime.of(gasDay, dayStart, POLAND);
    }

    public HourRange timeOf(DayRange days) {
        return new HourRange(
                startOf(days.from()).toInstant(), startOf(days.to().plusDays(1)).toInstant());
    }

    public long hoursIn(DayRange days) {
        return (epochSecondOf(days.to().plusDays(1)) - epochSecondOf(days.from())) / SECONDS_IN_HOUR;
    }

    private long epochSecondOf(LocalDate gasDay) {
        LocalDateTime start = gasDay.atTime(dayStart);
        return START_SECONDS.computeIfAbsent(
                start, local -> local.atZone(POLAND).toEpochSecond());
    }

    public LocalDate gasDayOf(Instant moment) {
        LocalDate date = LocalDate.ofInstant(moment, POLAND);
        return moment.isBefore(startOf(date).toInstant()) ? date.minusDays(1) : date;
    }

    /** The gas days that the hours touch. */
    public DayRange gasDaysOf(HourRange time) {
        return new DayRange(gasDayOf(time.start()), gasDayOf(time.end().minusSeconds(1)));
    }
}

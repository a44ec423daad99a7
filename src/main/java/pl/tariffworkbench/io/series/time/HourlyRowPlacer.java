package pl.tariffworkbench.io.series.time;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cells.ClockTime;
import pl.tariffworkbench.io.cells.UnreadableCellException;
import pl.tariffworkbench.io.series.time.SeriesTimeline.Placed;
import pl.tariffworkbench.io.series.time.SeriesTimeline.Unplaced;

/** Finds the instants at which each row of an intraday series begins and ends. */
public record HourlyRowPlacer(
        SeriesTimestampsAndSpacing timestamps, TimestampMeaning marking, MeterClock clock, GasCalendar calendar) {

    private static final Duration HOUR = Duration.ofHours(1);

    /**
     * Groups rows by series and minute. A group's rows are an hour apart, so its clock changes are resolved as for
     * hourly rows.
     */
    private record HourlyRows(String series, int minute) {

        static HourlyRows of(TimestampedRow row) {
            return new HourlyRows(row.series(), row.time().minute());
        }
    }

    /** Each row covers one step of the grid. */
    public SeriesTimeline ofIntervals() {
        Map<HourlyRows, HourStartResolver> resolvers = new HashMap<>();
        timestamps.rows().stream()
                .collect(Collectors.groupingBy(HourlyRows::of))
                .forEach((key, rows) -> {
                    TimestampMeaning ofHours =
                            key.minute() == 0 || timestamps.areNumbered() ? marking : TimestampMeaning.BEGINNING;
                    resolvers.put(key, new HourStartResolver(rows, timestamps, ofHours, clock, calendar));
                });

        List<Placed> placed = new ArrayList<>();
        List<Unplaced> unplaced = new ArrayList<>();
        for (TimestampedRow row : timestamps.rows()) {
            try {
                Instant start = startOf(row, Objects.requireNonNull(resolvers.get(HourlyRows.of(row))));
                placed.add(new Placed(row, start, start.plus(timestamps.grid().length())));
            } catch (UnreadableCellException problem) {
                unplaced.add(new Unplaced(row.row(), problem.reason()));
            }
        }
        return new SeriesTimeline(SeriesResolution.HOUR, placed, unplaced, notes());
    }

    /** Each row is a moment, as when a home system logs a meter's index whenever it changes. */
    public SeriesTimeline ofMoments() {
        List<Placed> placed = new ArrayList<>();
        Map<String, Instant> latest = new HashMap<>();
        for (TimestampedRow row : timestamps.rows()) {
            ZonedDateTime onClock = row.local().atZone(clock.zone());
            boolean secondPass = onClock.toInstant().isBefore(latest.getOrDefault(row.series(), Instant.MIN));
            Instant moment = row.stamp()
                    .instant()
                    .orElseGet((secondPass ? onClock.withLaterOffsetAtOverlap() : onClock)::toInstant);
            latest.put(row.series(), moment);
            placed.add(new Placed(row, moment, moment));
        }
        return new SeriesTimeline(SeriesResolution.HOUR, placed, List.of(), List.of());
    }

    private Instant startOf(TimestampedRow row, HourStartResolver resolver) throws UnreadableCellException {
        ClockTime time = row.time();
        if (!timestamps.grid().contains(time)) {
            throw new UnreadableCellException(
                    "series.offGrid", row.local(), timestamps.grid().minutes());
        }
        Instant hour = resolver.startOf(row);
        // The minutes of a numbered hour count from its beginning, whether the number marks its beginning or its end.
        if (marking != TimestampMeaning.ENDING || time.form() == ClockTime.Form.RANGE || timestamps.areNumbered()) {
            return hour.plus(Duration.ofMinutes(time.minute()));
        }
        Instant end = hour.plus(time.minute() == 0 ? HOUR : Duration.ofMinutes(time.minute()));
        return end.minus(timestamps.grid().length());
    }

    private List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        if (timestamps.areDatedByGasDay()) {
            notes.add(Message.of("series.note.gasDayDates"));
        }
        if (timestamps.grid().minutes() < TimestampGrid.MINUTES_IN_HOUR) {
            notes.add(Message.of("series.note.minutes", timestamps.grid().minutes()));
        }
        return notes;
    }
}

package pl.tariffworkbench.io.series.time;

import static pl.tariffworkbench.io.series.time.TimestampMeaning.BEGINNING;
import static pl.tariffworkbench.io.series.time.TimestampMeaning.ENDING;
import static pl.tariffworkbench.io.series.time.TimestampMeaning.GAS_DAY_HOUR;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.series.layout.MeterColumnKeyword;

/**
 * Finds whether timestamps mark the beginning or the end of their hours, where the file leaves no real doubt.
 *
 * @param heading of the column that has the times of day
 * @param dateHeading of the column of dates
 */
public record TimestampMeaningGuess(
        SeriesTimestampsAndSpacing timestamps, String heading, String dateHeading, GasCalendar calendar) {

    public Optional<TimestampMeaning> find(boolean onUtcClock) {
        if (timestamps.areRanges()) {
            return Optional.of(BEGINNING);
        }
        Optional<TimestampMeaning> named = inHeading();
        if (!timestamps.areIntraday()) {
            return named.or(this::ofDays);
        }
        if (named.isPresent()) {
            return named;
        }

        List<TimestampedRow> rows = timestamps.rows();
        boolean hasMidnight =
                rows.stream().anyMatch(row -> row.time().sinceMidnight().isZero());
        boolean hasHour24 = rows.stream().anyMatch(row -> row.hour() > SeriesTimestampsAndSpacing.LAST_HOUR);
        if (hasMidnight && hasHour24) {
            return Optional.empty();
        }
        if (countsFromOne()) {
            // Numbers from 1 may count the hours of the calendar day or of the gas day. Only the former have a "2A".
            if (rows.stream().anyMatch(row -> row.time().extra())) {
                return Optional.of(ENDING);
            }
            return namesGasDay() ? Optional.of(GAS_DAY_HOUR) : Optional.empty();
        }
        if (hasHour24) {
            return Optional.of(ENDING);
        }

        // UTC is an hour behind, so its 06:00 may end the first hour of a gas day as well as begin it.
        boolean inUtc = onUtcClock || ZoneOffset.UTC.equals(rows.get(0).time().offset());
        return inUtc ? Optional.empty() : ofWholeDays();
    }

    public boolean countsFromOne() {
        return timestamps.areNumbered()
                && !timestamps.areDatedByGasDay()
                && timestamps.rows().stream().noneMatch(row -> row.hour() == 0);
    }

    public Optional<TimestampMeaning> inHeading() {
        boolean begins = MeterColumnKeyword.BEGINNING.isIn(heading);
        boolean ends = MeterColumnKeyword.ENDING.isIn(heading);
        return begins == ends ? Optional.empty() : Optional.of(begins ? BEGINNING : ENDING);
    }

    private boolean namesGasDay() {
        return Stream.of(heading, dateHeading).anyMatch(MeterColumnKeyword.GAS::isIn);
    }

    /** For daily rows: a date with 00:00, as programs write dates, or with 23:59 means that very day. */
    private Optional<TimestampMeaning> ofDays() {
        boolean ownDate = timestamps.rows().stream()
                .allMatch(row ->
                        row.time().sinceMidnight().isZero() || row.hour() >= SeriesTimestampsAndSpacing.LAST_HOUR);
        boolean inUtc = timestamps.rows().stream().anyMatch(row -> row.time().offset() != null && row.hour() > 0);
        return ownDate && !inUtc ? Optional.of(BEGINNING) : Optional.empty();
    }

    /** Assumes that the file holds whole days, and decides by its first and last timestamps. */
    private Optional<TimestampMeaning> ofWholeDays() {
        List<TimestampedRow> rows = timestamps.rows();
        Duration length = timestamps.grid().length();
        LocalTime first = rows.get(0).local().toLocalTime();
        LocalTime last = Lists.last(rows).local().toLocalTime();
        if (!last.plus(length).equals(first)) {
            return Optional.empty();
        }
        // In summer, a recorder's hour-ending gas day runs from 06:00 to 05:00 too, so that start proves nothing.
        Instant dayStart = calendar.startOf(rows.get(0).date()).toInstant();
        boolean summer = GasCalendar.POLAND.getRules().isDaylightSavings(dayStart);
        if (first.equals(LocalTime.MIDNIGHT) || (first.equals(calendar.dayStart()) && !summer)) {
            return Optional.of(BEGINNING);
        }
        return last.equals(LocalTime.MIDNIGHT) || last.equals(calendar.dayStart())
                ? Optional.of(ENDING)
                : Optional.empty();
    }
}

package pl.tariffworkbench.io.series.time;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.calendar.HourRange;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cells.CellDateTime;
import pl.tariffworkbench.io.cells.UnreadableCellException;
import pl.tariffworkbench.io.series.time.SeriesTimeline.Placed;
import pl.tariffworkbench.io.series.time.SeriesTimeline.Unplaced;

/** Finds the gas days covered by each row of a series whose rows last a day or more. */
public final class GasDayRowPlacer {

    private static final int HALF_DAY_HOURS = 12;

    private final SeriesTimestampsAndSpacing timestamps;
    private final TimestampMeaning marking;
    private final MeterRowDuration span;
    private final GasCalendar calendar;
    private final NavigableSet<LocalDate> days;
    private final long usualDays;
    private final boolean endsAreExcluded;

    public GasDayRowPlacer(
            SeriesTimestampsAndSpacing timestamps,
            TimestampMeaning marking,
            MeterRowDuration span,
            GasCalendar calendar) {
        this.timestamps = timestamps;
        this.marking = marking;
        this.span = span;
        this.calendar = calendar;
        this.days = timestamps.rows().stream().map(this::dayOf).collect(Collectors.toCollection(TreeSet::new));
        this.usualDays = timestamps.usualDaysApart();
        this.endsAreExcluded = endsAreExcluded();
    }

    public SeriesTimeline timeline() {
        List<Placed> placed = new ArrayList<>();
        List<Unplaced> unplaced = new ArrayList<>();
        int longer = 0;
        for (TimestampedRow row : timestamps.rows()) {
            try {
                DayRange covered = daysOf(row);
                HourRange time = calendar.timeOf(covered);
                placed.add(new Placed(row, time.start(), time.end()));
                longer += covered.length() > 1 ? 1 : 0;
            } catch (UnreadableCellException problem) {
                unplaced.add(new Unplaced(row.row(), problem.reason()));
            }
        }
        boolean mostlyLonger = longer > 0 && 2 * longer >= placed.size();
        return new SeriesTimeline(
                mostlyLonger ? SeriesResolution.PERIOD : SeriesResolution.DAY, placed, unplaced, notes());
    }

    private DayRange daysOf(TimestampedRow row) throws UnreadableCellException {
        LocalDate day = dayOf(row);
        CellDateTime end = row.end();
        if (end != null) {
            LocalDate last = lastDayBefore(end);
            if (last.isBefore(day)) {
                throw new UnreadableCellException("series.endsTooSoon", day, end.date());
            }
            return new DayRange(day, last);
        }
        return switch (row.isMonth() ? MeterRowDuration.MONTH : span) {
            case DAY -> DayRange.of(day);
            case MONTH -> DayRange.of(YearMonth.from(day));
            case SINCE_PREVIOUS ->
                new DayRange(
                        requireNonNullElse(days.lower(day), day.minusDays(usualDays))
                                .plusDays(1),
                        day);
            case UNTIL_NEXT ->
                new DayRange(
                        day,
                        requireNonNullElse(days.higher(day), day.plusDays(usualDays))
                                .minusDays(1));
        };
    }

    /**
     * The gas day is taken from the date, so a timestamp that is an hour out around a clock change does no harm. An end
     * late in the evening, such as 23:59 or 24:00, closes the day of its own date.
     */
    private LocalDate dayOf(TimestampedRow row) {
        if (row.stamp().time() == null
                || (marking != TimestampMeaning.ENDING && row.time().offset() == null)) {
            return row.date();
        }
        LocalDateTime stamp = inPoland(row.stamp());
        return (marking == TimestampMeaning.ENDING ? stamp.minusHours(HALF_DAY_HOURS) : stamp).toLocalDate();
    }

    private LocalDate lastDayBefore(CellDateTime end) {
        if (hasTimeOfDay(end)) {
            return inPoland(end).minusHours(HALF_DAY_HOURS).toLocalDate();
        }
        return endsAreExcluded ? end.date().minusDays(1) : end.date();
    }

    /** Whether a period ends on the day on which the next begins, as in 1 January to 1 February. */
    private boolean endsAreExcluded() {
        int votes = 0;
        for (TimestampedRow row : timestamps.rows()) {
            CellDateTime end = row.end();
            if (end != null) {
                boolean wholeMonths = end.date().getDayOfMonth() == row.date().getDayOfMonth();
                boolean excluded = end.date().isAfter(row.date()) && (days.contains(end.date()) || wholeMonths);
                boolean included =
                        days.contains(end.date().plusDays(1)) || end.date().equals(row.date());
                votes += excluded ? 1 : included ? -1 : 0;
            }
        }
        return votes > 0;
    }

    private List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        if (endsAreExcluded
                && timestamps.rows().stream().anyMatch(row -> row.end() != null && !hasTimeOfDay(row.end()))) {
            notes.add(Message.of("series.note.endExcluded"));
        }
        if (span == MeterRowDuration.SINCE_PREVIOUS || span == MeterRowDuration.UNTIL_NEXT) {
            notes.add(Message.of("series.note.usualSpan", usualDays));
        }

        Map<LocalTime, Long> counts =
                timestamps.rows().stream().collect(groupingBy(GasDayRowPlacer::timeInPoland, TreeMap::new, counting()));
        if (counts.size() > 1) {
            LocalTime usual = Collections.max(counts.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            List<TimestampedRow> offSchedule =
                    Lists.without(timestamps.rows(), row -> timeInPoland(row).equals(usual));
            TimestampedRow first = offSchedule.get(0);
            notes.add(Message.of(
                    "series.note.offSchedule", offSchedule.size(), first.row().name(), first.local()));
        }
        return notes;
    }

    private static boolean hasTimeOfDay(CellDateTime stamp) {
        return stamp.time() != null && !stamp.time().sinceMidnight().isZero();
    }

    private static LocalTime timeInPoland(TimestampedRow row) {
        return inPoland(row.stamp()).toLocalTime();
    }

    private static LocalDateTime inPoland(CellDateTime stamp) {
        return stamp.instant()
                .map(instant -> LocalDateTime.ofInstant(instant, GasCalendar.POLAND))
                .orElseGet(stamp::local);
    }
}

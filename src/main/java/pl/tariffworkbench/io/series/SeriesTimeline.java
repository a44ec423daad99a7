package pl.tariffworkbench.io.series;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.io.cells.CellProblem;
import pl.tariffworkbench.io.cells.RowProblem;
import pl.tariffworkbench.io.table.RawRow;

/**
 * The rows of a series in real time.
 *
 * @param problems rows whose time does not exist
 * @param offSchedule rows of a daily series that are stamped at another time of day than most
 */
record SeriesTimeline(List<Placed> rows, List<RowProblem> problems, List<TimestampedRow> offSchedule) {

    private static final Duration HOUR = Duration.ofHours(1);

    /** A row, and when its hour or gas day begins. */
    record Placed(RawRow row, Instant start) {}

    static SeriesTimeline of(
            Timestamps stamps, TimestampMeaning marking, MeterClock clock, GasCalendar calendar, String heading) {
        return stamps.step() == SeriesStep.DAY
                ? ofDays(stamps, marking, calendar)
                : ofHours(stamps, new HourStartResolver(stamps, marking, clock, calendar), heading);
    }

    /** How badly the clock fits: hours that do not exist, come twice or are missing. */
    long misfits() {
        NavigableSet<Instant> starts = rows.stream().map(Placed::start).collect(Collectors.toCollection(TreeSet::new));
        long spanned = starts.isEmpty()
                ? 0
                : Duration.between(starts.first(), starts.last()).dividedBy(HOUR) + 1;
        // Several meters in one file repeat every hour alike, which says nothing about the clock.
        long copies = Math.max(1, Math.round((double) rows.size() / Math.max(1, starts.size())));
        return problems.size() + Math.abs(rows.size() - copies * starts.size()) + spanned - starts.size();
    }

    private static SeriesTimeline ofHours(Timestamps stamps, HourStartResolver placer, String heading) {
        List<Placed> rows = new ArrayList<>();
        List<RowProblem> problems = new ArrayList<>();
        for (TimestampedRow row : stamps.rows()) {
            try {
                rows.add(new Placed(row.row(), placer.startOf(row)));
            } catch (CellProblem problem) {
                problems.add(new RowProblem(row.row().number(), heading, problem.reason()));
            }
        }
        return new SeriesTimeline(rows, problems, List.of());
    }

    /** A day goes by its date, so a stamp that is an hour out around a clock change does no harm. */
    private static SeriesTimeline ofDays(Timestamps stamps, TimestampMeaning marking, GasCalendar calendar) {
        Map<LocalTime, Long> counts = stamps.rows().stream()
                .collect(Collectors.groupingBy(row -> inPoland(row).toLocalTime(), Collectors.counting()));
        LocalTime usual = counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(LocalTime.MIDNIGHT);
        List<Placed> rows = new ArrayList<>();
        for (TimestampedRow row : stamps.rows()) {
            // An end late in the evening, such as 23:59, closes the day of its own date.
            LocalDateTime stamp = inPoland(row);
            LocalDate day = (marking == TimestampMeaning.ENDING ? stamp.minusHours(12) : stamp).toLocalDate();
            rows.add(new Placed(row.row(), calendar.startOf(day).toInstant()));
        }
        return new SeriesTimeline(
                rows,
                List.of(),
                stamps.rows().stream()
                        .filter(row -> !inPoland(row).toLocalTime().equals(usual))
                        .toList());
    }

    private static LocalDateTime inPoland(TimestampedRow row) {
        return row.stamp()
                .instant()
                .map(instant -> LocalDateTime.ofInstant(instant, GasCalendar.POLAND))
                .orElseGet(row.stamp()::local);
    }
}

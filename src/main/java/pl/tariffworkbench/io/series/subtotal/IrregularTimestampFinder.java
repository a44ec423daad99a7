package pl.tariffworkbench.io.series.subtotal;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import pl.tariffworkbench.io.cells.CellDateTime;
import pl.tariffworkbench.io.series.time.SeriesTimestampsAndSpacing;

/** Finds the rows of one series whose timestamps are unlike those of its readings, as a subtotal's often is. */
final class IrregularTimestampFinder {

    private static final int FIRST_DAY_OF_CLOCK_CHANGE = 24;
    private static final int LAST_REPEATED_HOUR = 3;

    private final SeriesTimestampsAndSpacing timestamps;
    private final NavigableSet<LocalDateTime> starts;
    private final boolean writesMidnight;
    private final Map<LocalDateTime, SeriesSubtotalCandidateRow> smallestByTime = new HashMap<>();

    IrregularTimestampFinder(List<SeriesSubtotalCandidateRow> rows, SeriesTimestampsAndSpacing timestamps) {
        this.timestamps = timestamps;
        starts = rows.stream().map(SeriesSubtotalCandidateRow::start).collect(Collectors.toCollection(TreeSet::new));
        writesMidnight = rows.stream()
                .anyMatch(row -> !row.hasBareDate() && row.start().toLocalTime().equals(LocalTime.MIDNIGHT));
        for (SeriesSubtotalCandidateRow row : rows) {
            if (!isLonger(row)) {
                smallestByTime.merge(
                        timeOf(row), row, (one, other) -> one.value().compareTo(other.value()) <= 0 ? one : other);
            }
        }
    }

    /**
     * Whether the row covers more than a reading does: a day among hours, a month among days, or a period in which
     * other rows begin.
     */
    boolean isLonger(SeriesSubtotalCandidateRow row) {
        if (row.stamped().isMonth()) {
            return timestamps.areIntraday() || spansOthers(row, row.start().plusMonths(1));
        }
        CellDateTime end = row.stamped().end();
        if (end != null && spansOthers(row, end.local())) {
            return true;
        }
        return timestamps.areIntraday() && row.hasBareDate() && !mayBeMidnight(row);
    }

    /** Whether a row with a smaller number has the same time. */
    boolean repeatsSmaller(SeriesSubtotalCandidateRow row) {
        SeriesSubtotalCandidateRow smallest = smallestByTime.getOrDefault(timeOf(row), row);
        return smallest.value().compareTo(row.value()) < 0 && !mayBeRepeatedHour(row.start());
    }

    private LocalDateTime timeOf(SeriesSubtotalCandidateRow row) {
        return timestamps.areIntraday()
                ? row.start()
                : row.start().toLocalDate().atStartOfDay();
    }

    /** An end without a time may be the last day of its period, or the first of the next. */
    private boolean spansOthers(SeriesSubtotalCandidateRow row, LocalDateTime end) {
        LocalDateTime next = starts.higher(row.start());
        return next != null && next.isBefore(end);
    }

    /**
     * Whether a bare date may be midnight as a spreadsheet writes it. Then no row says 00:00, and a reading is one step
     * away.
     */
    private boolean mayBeMidnight(SeriesSubtotalCandidateRow row) {
        int minutes = timestamps.grid().minutes();
        NavigableSet<LocalDateTime> near = starts.subSet(
                row.start().minusMinutes(minutes), true, row.start().plusMinutes(minutes), true);
        return !writesMidnight && near.size() > 1;
    }

    private boolean mayBeRepeatedHour(LocalDateTime time) {
        return timestamps.areIntraday()
                && time.getMonth() == Month.OCTOBER
                && time.getDayOfMonth() >= FIRST_DAY_OF_CLOCK_CHANGE
                && time.getHour() > 0
                && time.getHour() <= LAST_REPEATED_HOUR;
    }
}

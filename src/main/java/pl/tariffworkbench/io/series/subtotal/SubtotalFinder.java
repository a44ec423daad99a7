package pl.tariffworkbench.io.series.subtotal;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.io.cells.CellDateTime;
import pl.tariffworkbench.io.series.subtotal.SubtotalRow.Evidence;
import pl.tariffworkbench.io.series.time.SeriesTimestamps;
import pl.tariffworkbench.io.series.time.TimestampedRowsAndRejects;
import pl.tariffworkbench.io.table.RawRow;

/**
 * Finds unlabelled total rows, which would otherwise count the same gas twice.
 *
 * @param amountIn empty for a row with no usable number
 */
public record SubtotalFinder(Function<RawRow, Optional<BigDecimal>> amountIn, LocalTime gasDayStart) {

    /** Returns them in the file's order. */
    public List<SubtotalRow> find(TimestampedRowsAndRejects timed, SeriesTimestamps timestamps) {
        List<SubtotalCandidateRow> rows = timed.rows().stream()
                .flatMap(row -> amountIn.apply(row.row()).map(value -> new SubtotalCandidateRow(row, value)).stream())
                .toList();

        List<SubtotalRow> found = new ArrayList<>(acrossSeries(rows));
        without(found, rows).stream()
                .collect(Collectors.groupingBy(row -> row.stamped().series()))
                .values()
                .forEach(series -> found.addAll(SingleSeriesSubtotalFinder.in(series, timestamps, gasDayStart)));
        found.addAll(withoutTime(timed.untimed(), without(found, rows)));
        found.sort(Comparator.comparingInt(total -> total.row().number()));
        return found;
    }

    /** Where several points are added up, a row that names no point may be their total for its time. */
    private static List<SubtotalRow> acrossSeries(List<SubtotalCandidateRow> rows) {
        Map<CellDateTime, SumOfReadings> named = new HashMap<>();
        rows.stream()
                .filter(row -> !row.stamped().series().isBlank())
                .forEach(row -> named.merge(row.stamped().stamp(), row.sum(), SumOfReadings::plus));
        return rows.stream()
                .filter(row -> row.stamped().series().isBlank())
                .filter(row -> Stream.ofNullable(named.get(row.stamped().stamp()))
                        .anyMatch(sum -> sum.roughlyEquals(row.value())))
                .map(row -> new SubtotalRow(row.row(), row.value(), Evidence.TIME_AND_SUM))
                .toList();
    }

    /** A row without its date or hour is a bad row, unless it adds up the readings above it, below it or all. */
    private List<SubtotalRow> withoutTime(List<RawRow> untimed, List<SubtotalCandidateRow> readings) {
        if (untimed.isEmpty()) {
            return List.of();
        }
        NavigableMap<Integer, SumOfReadings> runsByLineAbove = new TreeMap<>(Map.of(0, SumOfReadings.NONE));
        untimed.forEach(row -> runsByLineAbove.put(row.number(), SumOfReadings.NONE));
        readings.forEach(row ->
                runsByLineAbove.merge(runsByLineAbove.floorKey(row.row().number()), row.sum(), SumOfReadings::plus));
        SumOfReadings whole = SumOfReadings.of(readings);

        List<SubtotalRow> found = new ArrayList<>();
        for (RawRow row : untimed) {
            List<SumOfReadings> sums = List.of(
                    runsByLineAbove.lowerEntry(row.number()).getValue(),
                    runsByLineAbove.floorEntry(row.number()).getValue(),
                    whole);
            amountIn.apply(row)
                    .filter(value -> sums.stream().anyMatch(sum -> sum.parts() > 1 && sum.roughlyEquals(value)))
                    .ifPresent(value -> found.add(new SubtotalRow(row, value, Evidence.TIME_AND_SUM)));
        }
        return found;
    }

    private static List<SubtotalCandidateRow> without(List<SubtotalRow> totals, List<SubtotalCandidateRow> rows) {
        Set<RawRow> leftOut = totals.stream().map(SubtotalRow::row).collect(Collectors.toSet());
        return leftOut.isEmpty()
                ? rows
                : rows.stream().filter(row -> !leftOut.contains(row.row())).toList();
    }
}

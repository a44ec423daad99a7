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
import pl.tariffworkbench.io.series.subtotal.SeriesSubtotalRow.Evidence;
import pl.tariffworkbench.io.series.time.SeriesTimestampsAndSpacing;
import pl.tariffworkbench.io.series.time.TimestampedRowsAndRejects;
import pl.tariffworkbench.io.table.RawRow;

/**
 * Finds unlabelled total rows, which would otherwise count the same gas twice.
 *
 * @param amountIn empty for a row with no usable number
 */
public record SubtotalFinder(Function<RawRow, Optional<BigDecimal>> amountIn, LocalTime gasDayStart) {

    /** Returns them in the file's order. */
    public List<SeriesSubtotalRow> find(TimestampedRowsAndRejects timed, SeriesTimestampsAndSpacing timestamps) {
        List<SeriesSubtotalCandidateRow> rows = timed.rows().stream()
                .flatMap(row ->
                        amountIn.apply(row.row()).map(value -> new SeriesSubtotalCandidateRow(row, value)).stream())
                .toList();

        List<SeriesSubtotalRow> found = new ArrayList<>(acrossSeries(rows));
        without(found, rows).stream()
                .collect(Collectors.groupingBy(row -> row.stamped().series()))
                .values()
                .forEach(series -> found.addAll(SingleSeriesSubtotalFinder.in(series, timestamps, gasDayStart)));
        found.addAll(withoutTime(timed.untimed(), without(found, rows)));
        found.sort(Comparator.comparingInt(total -> total.row().number()));
        return found;
    }

    /** Where several points are added up, a row that names no point may be their total for its time. */
    private static List<SeriesSubtotalRow> acrossSeries(List<SeriesSubtotalCandidateRow> rows) {
        Map<CellDateTime, SubtotalCandidateSum> named = new HashMap<>();
        rows.stream()
                .filter(row -> !row.stamped().series().isBlank())
                .forEach(row -> named.merge(row.stamped().stamp(), row.sum(), SubtotalCandidateSum::plus));
        return rows.stream()
                .filter(row -> row.stamped().series().isBlank())
                .filter(row -> Stream.ofNullable(named.get(row.stamped().stamp()))
                        .anyMatch(sum -> sum.roughlyEquals(row.value())))
                .map(row -> new SeriesSubtotalRow(row.row(), row.value(), Evidence.TIME_AND_SUM))
                .toList();
    }

    /** A row without its date or hour is a bad row, unless it adds up the readings above it, below it or all. */
    private List<SeriesSubtotalRow> withoutTime(List<RawRow> untimed, List<SeriesSubtotalCandidateRow> readings) {
        if (untimed.isEmpty()) {
            return List.of();
        }
        NavigableMap<Integer, SubtotalCandidateSum> runsByLineAbove =
                new TreeMap<>(Map.of(0, SubtotalCandidateSum.NONE));
        untimed.forEach(row -> runsByLineAbove.put(row.number(), SubtotalCandidateSum.NONE));
        readings.forEach(row -> runsByLineAbove.merge(
                runsByLineAbove.floorKey(row.row().number()), row.sum(), SubtotalCandidateSum::plus));
        SubtotalCandidateSum whole = SubtotalCandidateSum.of(readings);

        List<SeriesSubtotalRow> found = new ArrayList<>();
        for (RawRow row : untimed) {
            List<SubtotalCandidateSum> sums = List.of(
                    runsByLineAbove.lowerEntry(row.number()).getValue(),
                    runsByLineAbove.floorEntry(row.number()).getValue(),
                    whole);
            amountIn.apply(row)
                    .filter(value -> sums.stream().anyMatch(sum -> sum.parts() > 1 && sum.roughlyEquals(value)))
                    .ifPresent(value -> found.add(new SeriesSubtotalRow(row, value, Evidence.TIME_AND_SUM)));
        }
        return found;
    }

    private static List<SeriesSubtotalCandidateRow> without(
            List<SeriesSubtotalRow> totals, List<SeriesSubtotalCandidateRow> rows) {
        Set<RawRow> leftOut = totals.stream().map(SeriesSubtotalRow::row).collect(Collectors.toSet());
        return leftOut.isEmpty()
                ? rows
                : rows.stream().filter(row -> !leftOut.contains(row.row())).toList();
    }
}

package pl.tariffworkbench.io.series.subtotal;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.series.subtotal.SeriesSubtotalRow.Evidence;
import pl.tariffworkbench.io.series.time.SeriesTimestampsAndSpacing;

/** Finds the totals among the dated rows of one series. */
final class SingleSeriesSubtotalFinder {

    /** A reading is now and then the sum of two others by chance, but seldom of three. */
    private static final int CONVINCING_PARTS = 3;

    private final boolean intraday;
    private final IrregularTimestampFinder times;
    private final List<SeriesSubtotalCandidateRow> readings = new ArrayList<>();
    private final List<IrregularRow> irregularRows = new ArrayList<>();
    private final List<ReadingSumsByPeriod> periods;
    private final SubtotalCandidateSum whole;
    private final List<SeriesSubtotalRow> found = new ArrayList<>();
    private final Set<SeriesSubtotalCandidateRow> totals = Collections.newSetFromMap(new IdentityHashMap<>());

    /** A row with an irregular timestamp, and the number of readings above it. */
    private record IrregularRow(SeriesSubtotalCandidateRow row, int position) {}

    private SingleSeriesSubtotalFinder(
            List<SeriesSubtotalCandidateRow> rows, SeriesTimestampsAndSpacing timestamps, LocalTime gasDayStart) {
        intraday = timestamps.areIntraday();
        times = new IrregularTimestampFinder(rows, timestamps);
        for (SeriesSubtotalCandidateRow row : rows) {
            if (times.isLonger(row) || times.repeatsSmaller(row)) {
                irregularRows.add(new IrregularRow(row, readings.size()));
            } else {
                readings.add(row);
            }
        }
        periods = intraday ? ReadingSumsByPeriod.ofHours(readings, gasDayStart) : ReadingSumsByPeriod.ofDays(readings);
        whole = SubtotalCandidateSum.of(readings);
    }

    /** The rows are in the file's order. */
    static List<SeriesSubtotalRow> in(
            List<SeriesSubtotalCandidateRow> rows, SeriesTimestampsAndSpacing timestamps, LocalTime gasDayStart) {
        SingleSeriesSubtotalFinder finder = new SingleSeriesSubtotalFinder(rows, timestamps, gasDayStart);
        finder.findAmongIrregularRows();
        finder.findAtEndsOfPeriods();
        finder.findAtEndOfFile(rows, Lists.last(rows).row().number(), 2);
        finder.findAtEndOfFile(rows, rows.get(0).row().number(), CONVINCING_PARTS);
        return finder.found;
    }

    /**
     * Irregular rows that equal no sum are left to the checks for duplicates and overlaps, where these would find them.
     */
    private void findAmongIrregularRows() {
        for (int index = 0; index < irregularRows.size(); index++) {
            SeriesSubtotalCandidateRow row = irregularRows.get(index).row();
            Optional<Integer> parts = sumsAround(index)
                    .filter(sum -> sum.roughlyEquals(row.value()))
                    .map(SubtotalCandidateSum::parts)
                    .max(Integer::compare);
            if (!times.isLonger(row)) {
                parts.filter(count -> count > 1)
                        .ifPresent(count -> add(row, count >= CONVINCING_PARTS ? Evidence.TIME_AND_SUM : Evidence.SUM));
            } else if (parts.isPresent()) {
                add(row, Evidence.TIME_AND_SUM);
            } else if (intraday) {
                add(row, Evidence.TIME);
            }
        }
    }

    /**
     * The sums that an irregular row may equal: of the readings up to the next such row on either side, of the periods
     * that it names or touches, and of all the readings.
     */
    private Stream<SubtotalCandidateSum> sumsAround(int index) {
        int position = irregularRows.get(index).position();
        int from = index == 0 ? 0 : irregularRows.get(index - 1).position();
        int to = index + 1 == irregularRows.size()
                ? readings.size()
                : irregularRows.get(index + 1).position();
        Stream<SubtotalCandidateSum> runs = Stream.of(readings.subList(from, position), readings.subList(position, to))
                .filter(run -> !run.isEmpty())
                .map(SubtotalCandidateSum::of);

        LocalDateTime noon = irregularRows.get(index).row().start().with(LocalTime.NOON);
        Stream<SeriesSubtotalCandidateRow> neighbours =
                readings.subList(Math.max(0, position - 1), Math.min(readings.size(), position + 1)).stream();
        Stream<SubtotalCandidateSum> ofPeriods = Stream.concat(
                        Stream.of(noon), neighbours.map(SeriesSubtotalCandidateRow::start))
                .flatMap(time -> periods.stream().flatMap(kind -> kind.at(time)));
        return Stream.of(runs, ofPeriods, Stream.of(whole)).flatMap(sums -> sums);
    }

    /** A total may have a regular timestamp that no reading uses, just inside its day or month or just outside it. */
    private void findAtEndsOfPeriods() {
        for (ReadingSumsByPeriod kind : periods) {
            for (int index = 1; index < readings.size(); index++) {
                SeriesSubtotalCandidateRow before = readings.get(index - 1);
                SeriesSubtotalCandidateRow after = readings.get(index);
                if (kind.separates(before, after)) {
                    addIfSumOfPeriod(kind, before, after);
                    addIfSumOfPeriod(kind, after, before);
                }
            }
        }
        if (!readings.isEmpty()) {
            for (SeriesSubtotalCandidateRow outer : List.of(readings.get(0), Lists.last(readings))) {
                periods.forEach(kind -> addIfSumOfPeriod(kind, outer, outer));
            }
        }
    }

    private void addIfSumOfPeriod(
            ReadingSumsByPeriod kind, SeriesSubtotalCandidateRow row, SeriesSubtotalCandidateRow neighbour) {
        Stream<SubtotalCandidateSum> own = kind.at(row.start()).map(sum -> sum.minus(row.sum()));
        Stream<SubtotalCandidateSum> adjoining =
                kind.separates(row, neighbour) ? kind.at(neighbour.start()) : Stream.empty();
        if (Stream.concat(own, adjoining)
                .anyMatch(sum -> sum.parts() >= CONVINCING_PARTS && sum.roughlyEquals(row.value()))) {
            add(row, Evidence.SUM);
        }
    }

    /**
     * Checks whether one line of the file is the total of the rest. In an unpivoted table, a line has become several
     * rows.
     */
    private void findAtEndOfFile(List<SeriesSubtotalCandidateRow> rows, int line, int fewestLines) {
        List<SeriesSubtotalCandidateRow> own = new ArrayList<>();
        List<SeriesSubtotalCandidateRow> others = new ArrayList<>();
        for (SeriesSubtotalCandidateRow row : rows) {
            if (!totals.contains(row)) {
                (row.row().number() == line ? own : others).add(row);
            }
        }

        SubtotalCandidateSum stated = SubtotalCandidateSum.of(own);
        SubtotalCandidateSum sum = SubtotalCandidateSum.of(others);
        if (stated.parts() > 0
                && sum.parts() >= fewestLines * stated.parts()
                && sum.roughlyEquals(stated.value())
                && !risesEvenly(rows)) {
            own.forEach(row -> add(row, Evidence.SUM));
        }
    }

    /** In 100, 200, 300 the last is the sum of the others only by coincidence. */
    private static boolean risesEvenly(List<SeriesSubtotalCandidateRow> rows) {
        List<BigDecimal> values = rows.stream()
                .map(SeriesSubtotalCandidateRow::value)
                .filter(value -> value.signum() != 0)
                .toList();
        return values.size() == 3 && values.get(0).add(values.get(0)).compareTo(values.get(1)) == 0;
    }

    private void add(SeriesSubtotalCandidateRow row, Evidence evidence) {
        if (totals.add(row)) {
            found.add(new SeriesSubtotalRow(row.row(), row.value(), evidence));
        }
    }
}

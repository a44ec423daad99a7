package pl.tariffworkbench.io.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.io.cells.CellDateTime;
import pl.tariffworkbench.io.cells.DateCellSplitter;
import pl.tariffworkbench.io.cells.HeadingMatcher;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.series.layout.MeterColumnKeyword;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.series.time.TimestampedRow;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.io.table.RawCell;

/** Finds the columns that tell apart several series in one table, such as points, meters or directions. */
final class MixedSeriesFinder {

    /** A column must tell apart at least one row in so many. Rarer repeats are corrected rows, not a second series. */
    private static final int RARE_REPEATS = 4;

    private MixedSeriesFinder() {}

    /** Only as many columns as are needed: a point's name, and not its code as well. */
    static List<Integer> columnsToFilter(SeriesTable table, SeriesColumns columns, List<TimestampedRow> rows) {
        List<Integer> candidates = IntStream.range(0, table.width())
                .filter(column -> !columns.isTime(column)
                        && column != columns.value()
                        && !columns.filters().containsKey(column))
                .filter(column -> !table.isPartOfTime(column) && isLabel(table, column, rows))
                .filter(column -> differsWithinASeries(column, rows))
                .boxed()
                .sorted(Comparator.comparing(column -> !namesSeries(table, column, rows)))
                .toList();

        List<Integer> found = new ArrayList<>();
        for (int column : candidates) {
            List<Integer> tried =
                    Stream.concat(found.stream(), Stream.of(column)).toList();
            long resolved = countDistinct(rows, tried, true) - countDistinct(rows, found, true);
            boolean newSeries = countDistinct(rows, tried, false) > countDistinct(rows, found, false);
            // A meter's closing reading and its successor's first may share a time.
            boolean sideBySide = MeterColumnKeyword.METER.isIn(table.heading(column))
                    ? resolved >= countDistinct(rows, List.of(column), false) || 2 * resolved >= rows.size()
                    : RARE_REPEATS * resolved >= rows.size();
            if (sideBySide || (newSeries && namesSeries(table, column, rows))) {
                found.add(column);
            }
        }
        return found;
    }

    /** Rows of different points, directions or units are never taken for one series without asking. */
    private static boolean namesSeries(SeriesTable table, int column, List<TimestampedRow> rows) {
        String heading = table.heading(column);
        return (MeterColumnKeyword.SERIES_NAME.isIn(heading) && !MeterColumnKeyword.METER.isIn(heading))
                || labelsDirections(column, rows)
                || rows.stream()
                        .limit(2)
                        .allMatch(row ->
                                HeadingMatcher.isUnit(row.row().cell(column).text()));
    }

    /** A column of remarks may use such words too, but has empty cells. */
    private static boolean labelsDirections(int column, List<TimestampedRow> rows) {
        List<String> texts = SeriesTable.textsIn(column, rows.stream().map(TimestampedRow::row));
        return !texts.contains("") && texts.stream().anyMatch(MeterColumnKeyword.SERIES_LABEL::isIn);
    }

    private static boolean isLabel(SeriesTable table, int column, List<TimestampedRow> rows) {
        String heading = table.heading(column);
        List<RawCell> sample =
                table.table().filledCells(column).limit(CsvOrXlsxTable.TOP_ROWS).toList();
        if (sample.stream().anyMatch(cell -> cell.text().contains(":") || DateCellSplitter.looksLikeDate(cell))
                && !MeterColumnKeyword.IDENTIFIER.isIn(heading)
                && !MeterColumnKeyword.SERIES_NAME.isIn(heading)) {
            return false;
        }
        if (sample.stream().noneMatch(NumberAndDateCellReader::looksLikeNumber)) {
            return true;
        }
        boolean named = Stream.of(
                        MeterColumnKeyword.SERIES_NAME, MeterColumnKeyword.METER, MeterColumnKeyword.IDENTIFIER)
                .anyMatch(word -> word.isIn(heading));
        boolean quantity = !table.unitWrittenIn(column).isEmpty()
                || Stream.of(
                                MeterColumnKeyword.CONSUMPTION,
                                MeterColumnKeyword.VALUE,
                                MeterColumnKeyword.INDEX,
                                MeterColumnKeyword.READING)
                        .anyMatch(word -> word.isIn(heading));
        boolean isName = table.unitWrittenIn(column).isEmpty()
                && (MeterColumnKeyword.IDENTIFIER.isIn(heading) || MeterColumnKeyword.SERIES_NAME.begins(heading));
        return named
                && (!quantity || isName)
                && (MeterColumnKeyword.SERIES_NAME.isIn(heading)
                        || 2 * countDistinct(rows, List.of(column), false) <= rows.size());
    }

    private static boolean differsWithinASeries(int column, List<TimestampedRow> rows) {
        Map<String, RawCell> firstCells = new HashMap<>();
        return rows.stream().anyMatch(row -> {
            RawCell cell = row.row().cell(column);
            return !cell.equals(firstCells.computeIfAbsent(row.series(), series -> cell));
        });
    }

    private record RowKey(
            String series, List<String> labels, @Nullable CellDateTime stamp) {}

    private static long countDistinct(List<TimestampedRow> rows, List<Integer> columns, boolean withTime) {
        return rows.stream()
                .map(row -> new RowKey(
                        row.series(),
                        columns.stream()
                                .map(column -> LenientNameMatcher.fold(
                                        row.row().cell(column).text()))
                                .toList(),
                        withTime ? row.stamp() : null))
                .distinct()
                .count();
    }
}

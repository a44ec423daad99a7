package pl.tariffworkbench.io.series;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.series.layout.ValueColumnChoice;
import pl.tariffworkbench.io.series.time.SeriesTimestampsAndSpacing;
import pl.tariffworkbench.io.series.time.TimestampReader;
import pl.tariffworkbench.io.series.time.TimestampedRowsAndRejects;
import pl.tariffworkbench.io.table.RawRow;

/**
 * The rows of one series: those that pass the filters, with their timestamps as written.
 *
 * @param columns those of the request, with a provisional filter wherever the user must still choose one
 * @param toFilter the columns whose filter the user must still choose
 * @param filterChoices the texts on offer, for each column that is or must be filtered
 */
record FilteredSeriesRows(
        SeriesReadRequest request,
        SeriesColumns columns,
        List<Integer> toFilter,
        Map<Integer, List<String>> filterChoices,
        TimestampedRowsAndRejects timed,
        SeriesTimestampsAndSpacing timestamps) {

    /** If the table mixes several series and no filter picks one, the first series is read provisionally. */
    static FilteredSeriesRows read(SeriesReadRequest request, NumberAndDateCellReader cells, Progress progress) {
        SeriesTable table = request.table();
        TimestampedRowsAndRejects all = new TimestampReader(table, request.columns(), cells, progress).result();
        List<Integer> toFilter = new MixedSeriesFinder(all).columnsToFilter(table, request.columns());

        Map<Integer, List<String>> filterChoices = new TreeMap<>();
        SeriesColumns columns = request.columns();
        for (int column : toFilter) {
            filterChoices.put(column, all.textsIn(column));
            columns = columns.withFilter(column, all.rows().get(0).textIn(table.column(column)));
        }
        for (int column : request.columns().filters().keySet()) {
            SeriesColumns others = request.columns().withoutFilter(column);
            Stream<RawRow> dated = table.table().rows().stream()
                    .filter(row ->
                            others.admits(row) && !row.cell(others.date()).isEmpty());
            filterChoices.put(column, SeriesTable.textsIn(column, dated));
        }
        TimestampedRowsAndRejects timed =
                toFilter.isEmpty() ? all : new TimestampReader(table, columns, cells, progress).result();
        return new FilteredSeriesRows(request, columns, toFilter, filterChoices, timed, timestampsOf(timed, request));
    }

    FilteredSeriesRows without(Set<RawRow> leftOut) {
        TimestampedRowsAndRejects kept = timed.without(leftOut);
        return new FilteredSeriesRows(request, columns, toFilter, filterChoices, kept, timestampsOf(kept, request));
    }

    ValueColumnChoice valueColumn() {
        return ValueColumnChoice.choose(request.table(), columns, timestamps.firstSeries(), request.wanted());
    }

    private static SeriesTimestampsAndSpacing timestampsOf(TimestampedRowsAndRejects timed, SeriesReadRequest request) {
        return new SeriesTimestampsAndSpacing(timed.rows(), request.columns().hasHour(), request.calendar());
    }
}

package pl.tariffworkbench.io.series;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.series.layout.MeterValueColumn;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.series.time.TimedRows;
import pl.tariffworkbench.io.series.time.TimestampReader;
import pl.tariffworkbench.io.series.time.TimestampedRow;
import pl.tariffworkbench.io.series.time.Timestamps;
import pl.tariffworkbench.io.table.RawRow;

/** The rows that make up one series: those that the filters keep, with their times as written. */
final class SeriesRows {

    private final SeriesRequest request;
    private final SeriesColumns columns;
    private final List<Integer> toFilter;
    private final Map<Integer, List<String>> filterChoices = new TreeMap<>();
    private final TimedRows timed;
    private final Timestamps stamps;

    /** Where the table mixes series and no filter picks one, the first stands in. */
    SeriesRows(SeriesRequest request, NumberAndDateCellReader cells, Progress progress) {
        this.request = request;
        SeriesTable table = request.table();
        TimedRows all = new TimestampReader(table, request.columns(), cells, progress).result();
        toFilter = MixedSeriesFinder.columnsToFilter(table, request.columns(), all.rows());

        SeriesColumns narrowed = request.columns();
        for (int column : toFilter) {
            filterChoices.put(
                    column, SeriesTable.textsIn(column, all.rows().stream().map(TimestampedRow::row)));
            narrowed = narrowed.withFilter(
                    column, all.rows().get(0).row().cell(column).text());
        }
        for (int column : request.columns().filters().keySet()) {
            SeriesColumns others = request.columns().withoutFilter(column);
            filterChoices.put(
                    column,
                    SeriesTable.textsIn(
                            column,
                            table.table().rows().stream()
                                    .filter(others::admits)
                                    .filter(row -> !row.cell(others.date()).isEmpty())));
        }
        columns = narrowed;
        timed = toFilter.isEmpty() ? all : new TimestampReader(table, columns, cells, progress).result();
        stamps = stampsOf(timed);
    }

    /** The same series, less some of its rows. */
    SeriesRows(SeriesRows all, Set<RawRow> leftOut) {
        request = all.request;
        columns = all.columns;
        toFilter = all.toFilter;
        filterChoices.putAll(all.filterChoices);
        timed = all.timed.without(leftOut);
        stamps = stampsOf(timed);
    }

    MeterValueColumn valueColumn() {
        return MeterValueColumn.choose(request.table(), columns, stamps.firstSeries(), request.wanted());
    }

    /** The request's columns, with a provisional filter wherever the user must still choose one. */
    SeriesColumns columns() {
        return columns;
    }

    /** The columns whose filter the user must still choose. */
    List<Integer> toFilter() {
        return toFilter;
    }

    /** The texts on offer, for each column that is or must be filtered. */
    Map<Integer, List<String>> filterChoices() {
        return filterChoices;
    }

    TimedRows timed() {
        return timed;
    }

    Timestamps stamps() {
        return stamps;
    }

    private Timestamps stampsOf(TimedRows kept) {
        return new Timestamps(kept.rows(), columns.hour() != SeriesColumns.NONE, request.calendar());
    }
}

package pl.tariffworkbench.io.series;

import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.CONSUMPTION;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.IDENTIFIER;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.INDEX;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.METER;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.READING;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.SERIES_LABEL;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.SERIES_NAME;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.VALUE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.cells.CellDateTime;
import pl.tariffworkbench.io.cells.DateCellSplitter;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.series.layout.MeterFileColumnClues;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.series.time.TimestampedRowsAndRejects;
import pl.tariffworkbench.io.table.RawCell;

/** Finds the columns that tell apart several series in one table, such as points, meters or directions. */
record MixedSeriesFinder(TimestampedRowsAndRejects timed) {

    /**
     * A column must distinguish at least one row in this many. Rarer repeats are corrected rows, not a second series.
     */
    private static final int RARE_REPEATS = 4;

    private record RowKey(
            String series, List<String> labels, @Nullable CellDateTime stamp) {}

    /** Returns only as many columns as are needed: a point's name, and not its code as well. */
    List<Integer> columnsToFilter(SeriesTable table, SeriesColumns columns) {
        List<MeterFileColumnClues> candidates = table.freeColumns(columns)
                .filter(column -> column.index() != columns.value() && isLabel(column) && differsWithinASeries(column))
                .sorted(Comparator.comparing(column -> !namesSeries(column)))
                .toList();

        int rows = timed.rows().size();
        List<MeterFileColumnClues> found = new ArrayList<>();
        for (MeterFileColumnClues column : candidates) {
            List<MeterFileColumnClues> tried = Lists.plus(found, column);
            long resolved = countDistinct(tried, true) - countDistinct(found, true);
            boolean newSeries = countDistinct(tried, false) > countDistinct(found, false);
            // An old meter's last reading and the new meter's first may share a time without being parallel series.
            boolean sideBySide = column.says(METER)
                    ? resolved >= countDistinct(List.of(column), false) || 2 * resolved >= rows
                    : RARE_REPEATS * resolved >= rows;
            if (sideBySide || (newSeries && namesSeries(column))) {
                found.add(column);
            }
        }
        return found.stream().map(MeterFileColumnClues::index).toList();
    }

    /** Rows of different points, directions or units are never taken for one series without asking. */
    private boolean namesSeries(MeterFileColumnClues column) {
        return (column.says(SERIES_NAME) && !column.says(METER))
                || labelsDirections(column)
                || timed.rows().stream().limit(2).allMatch(row -> HeadingAndUnitNormalizer.isUnit(row.textIn(column)));
    }

    /**
     * Whether its cells name directions or forecasts. A column of remarks may use such words too, but has empty cells.
     */
    private boolean labelsDirections(MeterFileColumnClues column) {
        List<String> texts = timed.textsIn(column.index());
        return !texts.contains("") && texts.stream().anyMatch(SERIES_LABEL::isIn);
    }

    private boolean isLabel(MeterFileColumnClues column) {
        List<RawCell> sample = column.topCells();
        boolean hasTimes =
                sample.stream().anyMatch(cell -> cell.text().contains(":") || DateCellSplitter.looksLikeDate(cell));
        if (hasTimes && !column.says(IDENTIFIER, SERIES_NAME)) {
            return false;
        }
        if (sample.stream().noneMatch(NumberAndDateCellReader::looksLikeNumber)) {
            return true;
        }
        boolean hasUnit = !column.writtenUnit().isEmpty();
        boolean quantity = hasUnit || column.says(CONSUMPTION, VALUE, INDEX, READING);
        boolean isName = !hasUnit && (column.says(IDENTIFIER) || column.beginsWith(SERIES_NAME));
        return column.says(SERIES_NAME, METER, IDENTIFIER)
                && (!quantity || isName)
                && (column.says(SERIES_NAME)
                        || 2 * countDistinct(List.of(column), false)
                                <= timed.rows().size());
    }

    private boolean differsWithinASeries(MeterFileColumnClues column) {
        Map<String, RawCell> firstCells = new HashMap<>();
        return timed.rows().stream().anyMatch(row -> {
            RawCell cell = column.cellIn(row.row());
            return !cell.equals(firstCells.computeIfAbsent(row.series(), series -> cell));
        });
    }

    private long countDistinct(List<MeterFileColumnClues> columns, boolean withTime) {
        return timed.rows().stream()
                .map(row -> new RowKey(
                        row.series(),
                        columns.stream()
                                .map(row::textIn)
                                .map(LenientNameMatcher::fold)
                                .toList(),
                        withTime ? row.stamp() : null))
                .distinct()
                .count();
    }
}

package pl.tariffworkbench.io.series.layout;

import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.IDENTIFIER;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.METER;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.MONTH;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.SERIES_NAME;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.VALUE;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.YEAR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl.tariffworkbench.io.cells.DateCellSplitter;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;

/** Copies a point's name or a year down its column, since reports often give it only in the first of its rows. */
final class SeriesLabelFillDown {

    private SeriesLabelFillDown() {}

    static HeadedTable fillDown(HeadedTable table) {
        List<Integer> columns = MeterFileColumnClues.allIn(table).stream()
                .filter(SeriesLabelFillDown::labelsGroups)
                .map(MeterFileColumnClues::index)
                .toList();
        if (columns.isEmpty()) {
            return table;
        }

        Map<Integer, RawCell> labels = new HashMap<>();
        List<RawRow> rows = new ArrayList<>();
        for (int index = 0; index < table.rows().size(); index++) {
            RawRow row = table.rows().get(index);
            boolean isData =
                    table.reasonToSkip(index).isEmpty() && row.cells().stream().noneMatch(HeadedTable::labelsTotal);
            rows.add(isData ? withLabels(row, columns, labels) : row);
        }
        return table.with(table.headings(), rows);
    }

    /** Fills the row's empty label cells from the map, and updates the map with the labels that the row has. */
    private static RawRow withLabels(RawRow row, List<Integer> columns, Map<Integer, RawCell> labels) {
        List<RawCell> cells = new ArrayList<>(row.cells());
        for (int column : columns) {
            if (!row.cell(column).isEmpty()) {
                labels.put(column, row.cell(column));
            }
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), RawCell.EMPTY));
            cells.set(column, labels.getOrDefault(column, RawCell.EMPTY));
        }
        return new RawRow(row.number(), cells, row.written());
    }

    private static boolean labelsGroups(MeterFileColumnClues column) {
        List<RawRow> rows = column.table().rows();
        RawCell first = rows.isEmpty() ? RawCell.EMPTY : column.cellIn(rows.get(0));
        if (first.isEmpty()
                || DateCellSplitter.looksLikeDate(first)
                || 2 * column.filledCells().count() > rows.size()) {
            return false;
        }
        boolean named = column.beginsWith(SERIES_NAME, IDENTIFIER, YEAR, MONTH);
        return NumberAndDateCellReader.looksLikeNumber(first)
                ? named && column.headingUnit().isEmpty() && !column.says(VALUE)
                : named || column.index() == 0 || column.says(METER);
    }
}

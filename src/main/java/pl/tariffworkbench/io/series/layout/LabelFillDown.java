package pl.tariffworkbench.io.series.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.io.cells.DateCellSplitter;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.HeadingMatcher;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;

/** Reports often name a point or a year only in the first of its rows. This repeats it in the others. */
final class LabelFillDown {

    private LabelFillDown() {}

    static HeadedTable fillDown(HeadedTable table) {
        List<Integer> columns = IntStream.range(0, table.headings().size())
                .filter(column -> labelsGroups(table, column))
                .boxed()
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
        return new HeadedTable(table.source(), table.header(), table.headings(), rows);
    }

    /** It keeps each column's latest label in the map. */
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

    private static boolean labelsGroups(HeadedTable table, int column) {
        RawCell first =
                table.rows().isEmpty() ? RawCell.EMPTY : table.rows().get(0).cell(column);
        if (first.isEmpty()
                || DateCellSplitter.looksLikeDate(first)
                || 2 * table.filledCells(column).count() > table.rows().size()) {
            return false;
        }
        String heading = table.headings().get(column);
        boolean named = Stream.of(
                        MeterColumnKeyword.SERIES_NAME,
                        MeterColumnKeyword.IDENTIFIER,
                        MeterColumnKeyword.YEAR,
                        MeterColumnKeyword.MONTH)
                .anyMatch(word -> word.begins(heading));
        return !NumberAndDateCellReader.looksLikeNumber(first)
                ? column == 0 || named || MeterColumnKeyword.METER.isIn(heading)
                : named && HeadingMatcher.unitOf(heading).isEmpty() && !MeterColumnKeyword.VALUE.isIn(heading);
    }
}

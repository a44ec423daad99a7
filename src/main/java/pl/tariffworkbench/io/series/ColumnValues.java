package pl.tariffworkbench.io.series;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.tariffworkbench.io.cells.CellProblem;
import pl.tariffworkbench.io.cells.CellReader;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.Headings;
import pl.tariffworkbench.io.cells.RowProblem;
import pl.tariffworkbench.io.table.RawCell;

/**
 * A column read along a timeline.
 *
 * @param repeats rows for a time that an earlier row has
 * @param repeatsDiffer whether any of those gives another value
 */
record ColumnValues(
        NavigableMap<Instant, BigDecimal> values,
        List<RowProblem> problems,
        List<Repeat> repeats,
        boolean repeatsDiffer) {

    record Repeat(int row, int firstRow, Instant start) {}

    /** An empty cell leaves a gap. A unit written in a cell must be the column's or, if it has none, the first one met. */
    static ColumnValues read(
            SeriesTimeline timeline,
            HeadedTable table,
            int column,
            String columnUnit,
            CellReader cells,
            DuplicateRowPolicy merging) {
        NavigableMap<Instant, BigDecimal> values = new TreeMap<>();
        Map<Instant, Integer> firstRows = new HashMap<>();
        List<RowProblem> problems = new ArrayList<>();
        List<Repeat> repeats = new ArrayList<>();
        String unit = Stream.concat(
                        Stream.of(columnUnit), table.filledCells(column).map(CellReader::unitIn))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        boolean differ = false;
        // In the file's order, which is what "first" and "last" mean to the user.
        for (SeriesTimeline.Placed placed : timeline.rows().stream()
                .sorted(Comparator.comparingInt(row -> row.row().number()))
                .toList()) {
            RawCell cell = placed.row().cell(column);
            if (cells.isBlank(cell, column)) {
                continue;
            }
            try {
                String written = CellReader.unitIn(cell);
                if (!written.isEmpty() && !Headings.foldUnit(written).equals(Headings.foldUnit(unit))) {
                    throw new CellProblem("table.cell.otherUnit", written, unit);
                }
                BigDecimal value = cells.number(cell, column);
                Integer firstRow =
                        firstRows.putIfAbsent(placed.start(), placed.row().number());
                if (firstRow != null) {
                    repeats.add(new Repeat(placed.row().number(), firstRow, placed.start()));
                    differ |= value.compareTo(values.get(placed.start())) != 0;
                }
                values.merge(placed.start(), value, merging::merge);
            } catch (CellProblem problem) {
                problems.add(new RowProblem(placed.row().number(), table.nameOf(column), problem.reason()));
            }
        }
        return new ColumnValues(values, problems, repeats, differ);
    }
}

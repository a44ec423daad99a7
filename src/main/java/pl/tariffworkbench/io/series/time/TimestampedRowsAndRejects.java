package pl.tariffworkbench.io.series.time;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.table.RawRow;

/**
 * A table's rows in the file's order: those with a readable timestamp, those with a problem, and those skipped.
 *
 * @param untimed the rows among the problems whose date or hour is empty
 * @param totals the skipped rows that are labelled as totals
 */
public record TimestampedRowsAndRejects(
        List<TimestampedRow> rows,
        List<ImportRowProblem> problems,
        List<RawRow> untimed,
        List<ImportRowProblem> skipped,
        List<RawRow> totals) {

    /** The different texts that the rows with a time have in a column. */
    public List<String> textsIn(int column) {
        return SeriesTable.textsIn(column, rows.stream().map(TimestampedRow::row));
    }

    public TimestampedRowsAndRejects without(Set<RawRow> leftOut) {
        Set<Integer> explained =
                untimed.stream().filter(leftOut::contains).map(RawRow::number).collect(Collectors.toSet());
        return new TimestampedRowsAndRejects(
                rows.stream().filter(row -> !leftOut.contains(row.row())).toList(),
                problems.stream()
                        .filter(problem -> !explained.contains(problem.row()))
                        .toList(),
                untimed.stream().filter(row -> !leftOut.contains(row)).toList(),
                skipped,
                totals);
    }
}

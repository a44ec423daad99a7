package pl.tariffworkbench.io.document.tables;

import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.isFigure;
import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.isGroupName;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.domain.value.Lists;

/** Joins the merged cells that a page break has cut, whose text is printed on only one of the two pages. */
final class PageBreakCellJoiner {

    /** The rows of figures of both pages, from the top down. They are changed in place. */
    private final List<List<PrintedCell>> rows = new ArrayList<>();

    private final int firstBelow;

    private PageBreakCellJoiner(List<List<PrintedCell>> above, List<List<PrintedCell>> below) {
        above.stream().filter(PageBreakCellJoiner::holdsFigures).forEach(rows::add);
        firstBelow = rows.size();
        below.stream().filter(PageBreakCellJoiner::holdsFigures).forEach(rows::add);
    }

    /** The tables must be in reading order, with {@code continues} already set. */
    static List<PrintedTable> mended(List<PrintedTable> tables) {
        List<PrintedTable> result = new ArrayList<>(tables);
        for (int index = 1; index < result.size(); index++) {
            PrintedTable before = result.get(index - 1);
            PrintedTable after = result.get(index);
            if (after.continues() && after.width() == before.width()) {
                List<List<PrintedCell>> above = copyOf(before);
                List<List<PrintedCell>> below = copyOf(after);
                IntStream.range(1, after.width()).forEach(new PageBreakCellJoiner(above, below)::mend);
                result.set(index - 1, new PrintedTable(above, before.caption(), before.continues(), before.place()));
                result.set(index, new PrintedTable(below, after.caption(), true, after.place()));
            }
        }
        return result;
    }

    /** Fills the empty cells at the break, if the column has no others. Otherwise an empty cell is a real blank. */
    private void mend(int column) {
        List<PrintedCell> cells = rows.stream().map(row -> row.get(column)).toList();
        List<Integer> empty =
                Lists.indexes(cells.size(), row -> cells.get(row).text().isEmpty());
        if (empty.isEmpty() || firstBelow == 0 || firstBelow == rows.size()) {
            return;
        }
        int first = empty.get(0);
        int last = Lists.last(empty);
        boolean atBreak = last - first + 1 == empty.size() && (first == firstBelow || last == firstBelow - 1);
        if (atBreak && rows.size() - empty.size() > empty.size() && (hasMergedCell(cells) || isTwinAtBreak())) {
            PrintedCell printed = cells.get(first == firstBelow ? first - 1 : firstBelow);
            empty.forEach(row -> rows.get(row).set(column, printed.asInferred()));
        }
    }

    private static boolean hasMergedCell(List<PrintedCell> column) {
        BiPredicate<PrintedCell, PrintedCell> areOneCell =
                (upper, lower) -> !lower.text().isEmpty() && lower.place().equals(upper.place());
        return Lists.countNeighbours(column, areOneCell) > 0;
    }

    private boolean isTwinAtBreak() {
        return PrintedCellTextPatterns.areTwins(
                rows.get(firstBelow - 1).get(0).text(),
                rows.get(firstBelow).get(0).text());
    }

    private static boolean holdsFigures(List<PrintedCell> row) {
        return isGroupName(row.get(0).text()) || row.stream().skip(1).anyMatch(cell -> isFigure(cell.text()));
    }

    private static List<List<PrintedCell>> copyOf(PrintedTable table) {
        return table.rows().stream().<List<PrintedCell>>map(ArrayList::new).toList();
    }
}

package pl.tariffworkbench.io.document.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.analysis.document.PrintedTable;

/** Mends the merged cells that a page break has cut, whose text is printed on only one of the two pages. */
final class PageBreakCellJoiner {

    private final List<List<PrintedCell>> above;
    private final List<List<PrintedCell>> below;

    /** The rows of figures of both pages, from the top down. */
    private final List<List<PrintedCell>> rows = new ArrayList<>();

    private final int firstBelow;

    private PageBreakCellJoiner(PrintedTable before, PrintedTable after) {
        above = copyOf(before);
        below = copyOf(after);
        above.stream().filter(PageBreakCellJoiner::holdsFigures).forEach(rows::add);
        firstBelow = rows.size();
        below.stream().filter(PageBreakCellJoiner::holdsFigures).forEach(rows::add);
    }

    /** The tables are in reading order, and know whether they continue. */
    static List<PrintedTable> mended(List<PrintedTable> tables) {
        List<PrintedTable> result = new ArrayList<>(tables);
        for (int index = 1; index < result.size(); index++) {
            PrintedTable before = result.get(index - 1);
            PrintedTable after = result.get(index);
            if (after.continues() && after.width() == before.width()) {
                PageBreakCellJoiner cut = new PageBreakCellJoiner(before, after);
                IntStream.range(1, after.width()).forEach(cut::mend);
                result.set(
                        index - 1, new PrintedTable(cut.above, before.caption(), before.continues(), before.place()));
                result.set(index, new PrintedTable(cut.below, after.caption(), true, after.place()));
            }
        }
        return result;
    }

    /** Only in a column with no other empty cell, since elsewhere an empty cell is a blank. */
    private void mend(int column) {
        List<Integer> empty = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).get(column).text().isEmpty())
                .boxed()
                .toList();
        if (empty.isEmpty() || firstBelow == 0 || firstBelow == rows.size()) {
            return;
        }
        int first = empty.get(0);
        int last = empty.get(empty.size() - 1);
        boolean atBreak = last - first + 1 == empty.size() && (first == firstBelow || last == firstBelow - 1);
        if (atBreak && rows.size() - empty.size() > empty.size()) {
            PrintedCell printed =
                    rows.get(first == firstBelow ? first - 1 : firstBelow).get(column);
            if (hasMergedCell(column) || isTwinAtBreak()) {
                empty.forEach(row -> rows.get(row).set(column, printed.asInferred()));
            }
        }
    }

    private boolean hasMergedCell(int column) {
        return IntStream.range(1, rows.size())
                .anyMatch(row -> !rows.get(row).get(column).text().isEmpty()
                        && rows.get(row)
                                .get(column)
                                .place()
                                .equals(rows.get(row - 1).get(column).place()));
    }

    private boolean isTwinAtBreak() {
        return CellTextPatterns.areTwins(
                rows.get(firstBelow - 1).get(0).text(),
                rows.get(firstBelow).get(0).text());
    }

    private static boolean holdsFigures(List<PrintedCell> row) {
        return CellTextPatterns.isGroupName(row.get(0).text())
                || row.stream().skip(1).anyMatch(cell -> CellTextPatterns.isFigure(cell.text()));
    }

    private static List<List<PrintedCell>> copyOf(PrintedTable table) {
        return table.rows().stream().<List<PrintedCell>>map(ArrayList::new).toList();
    }
}

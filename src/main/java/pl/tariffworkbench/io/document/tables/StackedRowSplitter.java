package pl.tariffworkbench.io.document.tables;

import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.beginsInLowerCase;
import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.isFigure;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.domain.value.Lists;

/** Splits a ruled row into several, where its cells hold several figures or groups, one on each line. */
public final class StackedRowSplitter {

    /** A line whose baseline is within this part of the font size from a row's is in that row. */
    private static final double IN_ROW = 0.3;

    private static final Pattern LIST_ITEM = Pattern.compile("([a-z]\\)|[-–•]) .*");

    private final List<RuledCell> cells;
    private final Predicate<RuledCell> spansRows;

    /** One line for each stacked row, taken from the cell that has the most of them. */
    private final List<TextLine> rows;

    private StackedRowSplitter(List<RuledCell> cells, Predicate<RuledCell> spansRows) {
        this.cells = cells;
        this.spansRows = spansRows;
        boolean hasNumbers =
                cells.stream().flatMap(cell -> cell.texts().stream()).anyMatch(PrintedCellTextPatterns::isNumber);
        rows = cells.stream()
                .filter(cell -> hasNumbers && !spansRows.test(cell))
                .map(cell -> namesEachLine(cell, cells) ? cell.lines() : rowLines(cell))
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    /** Builds the table. In the grid, a cell that spans rows or columns is repeated in each of its places. */
    public static Optional<PrintedTable> tableOf(List<List<RuledCell>> grid) {
        Map<PageRegion, Long> rowCounts = grid.stream()
                .flatMap(row -> row.stream().map(RuledCell::place).distinct())
                .collect(Collectors.groupingBy(place -> place, Collectors.counting()));
        Predicate<RuledCell> spansRows = cell -> rowCounts.getOrDefault(cell.place(), 0L) > 1;
        return PrintedTable.of(grid.stream()
                .flatMap(row -> new StackedRowSplitter(row, spansRows).split().stream())
                .toList());
    }

    /**
     * Whether the first cell has a separate name on each line, as storage groups do: each line has figures level with
     * it.
     */
    private static boolean namesEachLine(RuledCell cell, List<RuledCell> row) {
        List<TextLine> figures = row.stream()
                .filter(other -> !other.equals(cell))
                .flatMap(other -> rowLines(other).stream())
                .toList();
        return cell.equals(row.get(0))
                && cell.texts().stream().noneMatch(PrintedCellTextPatterns::continuesText)
                && cell.lines().stream()
                        .allMatch(line -> figures.stream().anyMatch(figure -> line.distanceTo(figure) < IN_ROW));
    }

    private static List<TextLine> rowLines(RuledCell cell) {
        List<String> texts = cell.texts();
        boolean oneEach = texts.stream().allMatch(PrintedCellTextPatterns::isFigure)
                || texts.stream().allMatch(PrintedCellTextPatterns::isGroupName);
        return oneEach ? cell.lines() : List.of();
    }

    private List<List<PrintedCell>> split() {
        if (rows.size() < 2) {
            return List.of(cells.stream().map(this::wholeOrOwnLine).toList());
        }
        return Lists.transposed(cells.stream().map(this::byRow).toList());
    }

    /** The whole cell or, if it spans ruled rows and holds several figures, the line that lies in this row. */
    private PrintedCell wholeOrOwnLine(RuledCell cell) {
        if (!spansRows.test(cell) || rowLines(cell).size() < 2) {
            return cell.whole();
        }
        double middle = cells.stream()
                .map(each -> each.place().box())
                .min(Comparator.comparingDouble(PageRectangle::height))
                .orElseThrow()
                .centreY();
        Comparator<TextLine> nearest =
                Comparator.comparingDouble(line -> Math.abs(line.box().centreY() - middle));
        return part(cell, List.of(Collections.min(cell.lines(), nearest)));
    }

    private List<PrintedCell> byRow(RuledCell cell) {
        if (isForAllRows(cell)) {
            return Collections.nCopies(rows.size(), cell.whole());
        }
        List<List<TextLine>> items = itemsOf(cell);
        if (items.size() == rows.size()) {
            return items.stream().map(lines -> part(cell, lines)).toList();
        }
        return IntStream.range(0, rows.size())
                .mapToObj(row -> part(cell, linesInRow(cell, row)))
                .toList();
    }

    private List<TextLine> linesInRow(RuledCell cell, int row) {
        if (cell.lines().size() == rows.size()) {
            return List.of(cell.lines().get(row));
        }
        boolean figures = !rowLines(cell).isEmpty();
        return cell.lines().stream()
                .filter(line -> nearestRow(line) == row || (figures && isHalfwayTo(line, row)))
                .toList();
    }

    /** The lines of each item of a list. Any words that lead to the list go with its first item. */
    private static List<List<TextLine>> itemsOf(RuledCell cell) {
        Predicate<TextLine> beginsItem = line -> LIST_ITEM.matcher(line.text()).matches();
        return Lists.runs(
                cell.lines(),
                (item, line) -> !beginsItem.test(line) || item.stream().noneMatch(beginsItem));
    }

    private boolean isForAllRows(RuledCell cell) {
        List<String> texts = cell.texts();
        if (texts.isEmpty() || spansRows.test(cell)) {
            return true;
        }
        if (rowLines(cell).isEmpty()) {
            boolean wrapped = !beginsInLowerCase(texts.get(0))
                    && texts.stream().skip(1).allMatch(PrintedCellTextPatterns::beginsInLowerCase);
            boolean isList = texts.stream().filter(LIST_ITEM.asMatchPredicate()).count() > 1;
            return (wrapped && !isList) || texts.size() == 1;
        }
        if (texts.size() > 1) {
            return false;
        }
        TextLine line = cell.lines().get(0);
        double middle = (rows.get(0).baseline() + Lists.last(rows).baseline()) / 2;
        boolean oneName = cells.get(0).lines().size() == 1;
        boolean onlyNamesStacked = cells.stream()
                .filter(each -> each.lines().size() > 1 && !rowLines(each).isEmpty())
                .noneMatch(each -> isFigure(each.texts().get(0)));
        return oneName || onlyNamesStacked || Math.abs(line.baseline() - middle) < IN_ROW * line.size();
    }

    private int nearestRow(TextLine line) {
        return IntStream.range(0, rows.size())
                .boxed()
                .min(Comparator.comparingDouble(row -> distance(line, row)))
                .orElseThrow();
    }

    /** A figure that is printed halfway between two rows belongs to both. */
    private boolean isHalfwayTo(TextLine line, int row) {
        return distance(line, row) - distance(line, nearestRow(line)) < IN_ROW * line.size();
    }

    private double distance(TextLine line, int row) {
        return Math.abs(line.baseline() - rows.get(row).baseline());
    }

    private static PrintedCell part(RuledCell cell, List<TextLine> lines) {
        if (lines.isEmpty()) {
            return new PrintedCell("", cell.place());
        }
        PageRectangle box =
                cell.place().box().levelWith(TextLine.boxAround(lines).grownBy(1));
        return new RuledCell(new PageRegion(cell.place().page(), box), lines).whole();
    }
}

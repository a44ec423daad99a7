package pl.tariffworkbench.io.document.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.analysis.document.TextLine;

/** Tells apart the rows that share one ruled row: cells that hold several figures, or several groups, a line each. */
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
                cells.stream().flatMap(cell -> cell.texts().stream()).anyMatch(CellTextPatterns::isNumber);
        rows = cells.stream()
                .filter(cell -> hasNumbers && !spansRows.test(cell))
                .map(cell -> namesEachLine(cell, cells) ? cell.lines() : rowLines(cell))
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    /** A cell that spans rows or columns is the same object in each place of the grid. */
    public static Optional<PrintedTable> tableOf(List<List<RuledCell>> grid) {
        IdentityHashMap<RuledCell, Set<Integer>> rowsOfCell = new IdentityHashMap<>();
        for (int row = 0; row < grid.size(); row++) {
            for (RuledCell cell : grid.get(row)) {
                rowsOfCell.computeIfAbsent(cell, unused -> new HashSet<>()).add(row);
            }
        }
        Predicate<RuledCell> spansRows =
                cell -> requireNonNull(rowsOfCell.get(cell)).size() > 1;
        return PrintedTable.of(grid.stream()
                .flatMap(row -> new StackedRowSplitter(row, spansRows).split().stream())
                .toList());
    }

    /** The first cell has a name on each line if each has figures level with it, as storage groups do. */
    private static boolean namesEachLine(RuledCell cell, List<RuledCell> row) {
        List<TextLine> figures = row.stream()
                .filter(other -> !other.equals(cell))
                .flatMap(other -> rowLines(other).stream())
                .toList();
        return cell.equals(row.get(0))
                && cell.texts().stream().noneMatch(CellTextPatterns::goesOn)
                && cell.lines().stream()
                        .allMatch(line ->
                                figures.stream().anyMatch(figure -> LineSpacing.distance(line, figure) < IN_ROW));
    }

    private static List<TextLine> rowLines(RuledCell cell) {
        List<String> texts = cell.texts();
        boolean oneEach = texts.stream().allMatch(CellTextPatterns::isFigure)
                || texts.stream().allMatch(CellTextPatterns::isGroupName);
        return oneEach ? cell.lines() : List.of();
    }

    private List<List<PrintedCell>> split() {
        if (rows.size() < 2) {
            return List.of(cells.stream().map(this::wholeOrOwnLine).toList());
        }
        List<List<PrintedCell>> columns = cells.stream().map(this::byRow).toList();
        return IntStream.range(0, rows.size())
                .mapToObj(row -> columns.stream().map(column -> column.get(row)).toList())
                .toList();
    }

    /** Where a column lacks the rules that its neighbours have, each row takes the figure that lies in it. */
    private PrintedCell wholeOrOwnLine(RuledCell cell) {
        if (!spansRows.test(cell) || rowLines(cell).size() < 2) {
            return cell.whole();
        }
        double middle = cells.stream()
                .map(each -> each.place().box())
                .min(Comparator.comparingDouble(PageRectangle::height))
                .orElseThrow()
                .centreY();
        return part(
                cell,
                List.of(Collections.min(
                        cell.lines(),
                        Comparator.comparingDouble(line -> Math.abs(line.box().centreY() - middle)))));
    }

    private List<PrintedCell> byRow(RuledCell cell) {
        if (isForAllRows(cell)) {
            return Collections.nCopies(rows.size(), cell.whole());
        }
        List<List<TextLine>> items = itemsOf(cell);
        if (items.size() == rows.size()) {
            return items.stream().map(lines -> part(cell, lines)).toList();
        }
        boolean figures = !rowLines(cell).isEmpty();
        List<PrintedCell> parts = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            int wanted = row;
            parts.add(part(
                    cell,
                    cell.lines().size() == rows.size()
                            ? List.of(cell.lines().get(row))
                            : cell.lines().stream()
                                    .filter(line ->
                                            nearestRow(line) == wanted || (figures && isHalfwayTo(line, wanted)))
                                    .toList()));
        }
        return parts;
    }

    /** The lines of each item of a list. Any words that lead to the list go with its first item. */
    private static List<List<TextLine>> itemsOf(RuledCell cell) {
        List<List<TextLine>> items = new ArrayList<>(List.of(new ArrayList<>()));
        boolean inList = false;
        for (TextLine line : cell.lines()) {
            boolean beginsItem = LIST_ITEM.matcher(line.text()).matches();
            if (beginsItem && inList) {
                items.add(new ArrayList<>());
            }
            inList |= beginsItem;
            items.get(items.size() - 1).add(line);
        }
        return items;
    }

    private boolean isForAllRows(RuledCell cell) {
        List<String> texts = cell.texts();
        if (texts.isEmpty() || spansRows.test(cell)) {
            return true;
        }
        if (rowLines(cell).isEmpty()) {
            boolean wrapped = !CellTextPatterns.beginsInLowerCase(texts.get(0))
                    && texts.stream().skip(1).allMatch(CellTextPatterns::beginsInLowerCase);
            boolean isList = texts.stream().filter(LIST_ITEM.asMatchPredicate()).count() > 1;
            return (wrapped && !isList) || texts.size() == 1;
        }
        if (texts.size() > 1) {
            return false;
        }
        TextLine line = cell.lines().get(0);
        double middle = (rows.get(0).baseline() + rows.get(rows.size() - 1).baseline()) / 2;
        boolean oneName = cells.get(0).lines().size() == 1;
        boolean onlyNamesStacked = cells.stream()
                .filter(each -> each.lines().size() > 1 && !rowLines(each).isEmpty())
                .noneMatch(each -> CellTextPatterns.isFigure(each.texts().get(0)));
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
        PageRectangle text =
                PageRectangle.around(lines.stream().map(TextLine::box)).grownBy(1);
        PageRectangle box = new PageRectangle(
                cell.place().box().left(), text.top(), cell.place().box().right(), text.bottom());
        return new RuledCell(new PageRegion(cell.place().page(), box), lines).whole();
    }
}

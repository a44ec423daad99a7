package pl.tariffworkbench.io.document.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.analysis.document.PrintedWord;
import pl.tariffworkbench.domain.value.Lists;

/** Reads the cells of a ruled grid. Where a ruling line is missing, the cells on its two sides are merged. */
final class RuledTableReader {

    private static final int MOST_CELLS = 20_000;
    private static final int MOST_STACKED_LINES = 3;
    private static final int MOST_WORDS_IN_SECTION_ROW = 14;

    private final int page;
    private final RuledGrid ruledGrid;
    private final List<PrintedWord> words;
    private final List<Double> xs;
    private final List<Double> ys;

    private RuledTableReader(int page, RuledGrid ruledGrid, List<PrintedWord> words) {
        this.page = page;
        this.ruledGrid = ruledGrid;
        this.words = ruledGrid.bounds().wordsInside(words);
        xs = ruledGrid.xs();
        ys = ruledGrid.ys();
    }

    static List<PrintedTable> read(int page, RuledGrid ruledGrid, List<PrintedWord> words) {
        RuledTableReader table = new RuledTableReader(page, ruledGrid, words);
        if (table.xs.size() < 3 || table.ys.size() < 2 || table.xs.size() * table.ys.size() > MOST_CELLS) {
            return List.of();
        }
        List<List<RuledCell>> cells = table.grid();
        if (lacksRowLines(cells)) {
            return List.of();
        }
        return splitAtProse(cells).stream()
                .filter(grid -> !lacksColumnLines(grid))
                .flatMap(grid -> StackedRowSplitter.tableOf(grid).stream())
                .toList();
    }

    /** A frame may hold several tables with paragraphs between them. Such a paragraph is in neither table. */
    private static List<List<List<RuledCell>>> splitAtProse(List<List<RuledCell>> grid) {
        List<List<List<RuledCell>>> parts = new ArrayList<>();
        int start = 0;
        for (int row = 0; row < grid.size(); row++) {
            boolean withinTable = row > 0
                    && row + 1 < grid.size()
                    && bordersOf(grid.get(row - 1)).equals(bordersOf(grid.get(row + 1)));
            if (isProse(grid.get(row)) && !withinTable) {
                parts.add(grid.subList(start, row));
                start = row + 1;
            }
        }
        parts.add(grid.subList(start, grid.size()));
        return parts;
    }

    private static boolean isProse(List<RuledCell> row) {
        int wordCount = row.get(0).lines().stream()
                .mapToInt(line -> line.words().size())
                .sum();
        return bordersOf(row).size() == 1 && wordCount > MOST_WORDS_IN_SECTION_ROW;
    }

    private static List<Double> bordersOf(List<RuledCell> row) {
        return row.stream().map(cell -> cell.place().box().left()).distinct().toList();
    }

    /** Whether the rows are unruled: all the figures lie between one pair of ruling lines, on many lines of text. */
    private static boolean lacksRowLines(List<List<RuledCell>> grid) {
        List<RuledCell> withFigures = grid.stream()
                .flatMap(List::stream)
                .filter(cell -> linesOfFigures(cell) > 0)
                .toList();
        Set<Double> bottoms =
                withFigures.stream().map(cell -> cell.place().box().bottom()).collect(Collectors.toSet());
        return bottoms.size() == 1 && withFigures.stream().anyMatch(cell -> linesOfFigures(cell) > MOST_STACKED_LINES);
    }

    private static long linesOfFigures(RuledCell cell) {
        return Lists.count(cell.lines(), line -> GapSplitLine.of(line).hasNumberFrom(0));
    }

    /** Whether the columns are unruled: many cells hold several figures side by side. */
    private static boolean lacksColumnLines(List<List<RuledCell>> grid) {
        long linesOfSeveralFigures = grid.stream()
                .flatMap(List::stream)
                .distinct()
                .flatMap(cell -> cell.lines().stream())
                .filter(line -> GapSplitLine.of(line).figureCount() > 1)
                .count();
        return linesOfSeveralFigures > 1 && 2 * linesOfSeveralFigures >= grid.size();
    }

    private List<List<RuledCell>> grid() {
        int rows = ys.size() - 1;
        int columns = xs.size() - 1;
        RuledCell[][] cells = new RuledCell[rows][columns];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                if (cells[row][column] != null) {
                    continue;
                }
                int right = column + 1;
                while (right < columns && cells[row][right] == null && !hasLeftBorder(row, right)) {
                    right++;
                }
                int bottom = row + 1;
                while (bottom < rows && continuesInRow(bottom, column, right)) {
                    bottom++;
                }
                PageRectangle box = new PageRectangle(xs.get(column), ys.get(row), xs.get(right), ys.get(bottom));
                RuledCell cell = RuledCell.of(new PageRegion(page, box), words);
                for (int covered = row; covered < bottom; covered++) {
                    Arrays.fill(cells[covered], column, right, cell);
                }
            }
        }
        return Arrays.stream(cells).map(List::of).toList();
    }

    /** Whether a cell of the row above goes on in this row, between the same two borders. */
    private boolean continuesInRow(int row, int left, int right) {
        return IntStream.range(left, right)
                .noneMatch(column -> hasTopBorder(row, column) || (column > left && hasLeftBorder(row, column)));
    }

    private boolean hasLeftBorder(int row, int column) {
        return ruledGrid.hasVertical(xs.get(column), (ys.get(row) + ys.get(row + 1)) / 2);
    }

    private boolean hasTopBorder(int row, int column) {
        return ruledGrid.hasHorizontal((xs.get(column) + xs.get(column + 1)) / 2, ys.get(row));
    }
}

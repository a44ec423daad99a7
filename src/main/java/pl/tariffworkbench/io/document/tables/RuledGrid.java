package pl.tariffworkbench.io.document.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.domain.value.Lists;

/** Horizontal and vertical lines that cross each other, and so make the grid of one table. */
record RuledGrid(List<PageRectangle> horizontal, List<PageRectangle> vertical) {

    /** Lines nearer than this many points are one line, or meet. */
    private static final double TOLERANCE = 2.6;

    /** In points. */
    private static final double HIGHEST_SECTION_ROW = 24;

    /** A page with more lines in one direction is taken for an illustration, and has no grids. */
    private static final int MOST_LINES = 1500;

    static List<RuledGrid> among(List<PageRectangle> rulingLines) {
        List<PageRectangle> horizontal = new ArrayList<>(horizontalAmong(rulingLines));
        List<PageRectangle> vertical = new ArrayList<>(horizontalAmong(
                rulingLines.stream().map(ruling -> ruling.turned(1)).toList()));
        vertical.replaceAll(ruling -> ruling.turned(-1));
        List<RuledGrid> grids = new ArrayList<>();
        if (horizontal.size() > MOST_LINES || vertical.size() > MOST_LINES) {
            return grids;
        }
        while (!vertical.isEmpty()) {
            RuledGrid grid = new RuledGrid(new ArrayList<>(), new ArrayList<>());
            List<PageRectangle> reached = List.of(vertical.remove(0));
            while (!reached.isEmpty()) {
                grid.vertical.addAll(reached);
                List<PageRectangle> crossing = takeCrossing(horizontal, reached);
                grid.horizontal.addAll(crossing);
                reached = takeCrossing(vertical, crossing);
            }
            if (!grid.horizontal.isEmpty()) {
                grids.add(grid);
            }
        }
        return joinedOverSections(grids);
    }

    /** Joins the grids that a full-width row separates, as it does in a table with no outer frame. */
    private static List<RuledGrid> joinedOverSections(List<RuledGrid> grids) {
        grids.sort(Comparator.comparingDouble(grid -> grid.bounds().top()));
        List<RuledGrid> joined = new ArrayList<>();
        for (RuledGrid grid : grids) {
            RuledGrid above = joined.isEmpty() ? grid : Lists.last(joined);
            if (above.continuesIn(grid)) {
                above.horizontal.addAll(grid.horizontal);
                above.vertical.addAll(grid.vertical);
            } else {
                joined.add(grid);
            }
        }
        return joined;
    }

    private boolean continuesIn(RuledGrid lower) {
        double gap = lower.bounds().top() - bounds().bottom();
        return gap > 0
                && gap < HIGHEST_SECTION_ROW
                && vertical.stream().noneMatch(ruling -> ruling.left() - bounds().left() < TOLERANCE)
                && hasHorizontal(bounds().centreX(), bounds().bottom())
                && xs().size() == lower.xs().size()
                && IntStream.range(0, xs().size())
                        .allMatch(edge -> Math.abs(xs().get(edge) - lower.xs().get(edge)) < TOLERANCE);
    }

    /** The horizontal ruling lines, with the pieces of each joined. */
    static List<PageRectangle> horizontalAmong(List<PageRectangle> rulingLines) {
        List<PageRectangle> pieces = rulingLines.stream()
                .filter(ruling -> ruling.width() > ruling.height())
                .sorted(Comparator.comparingDouble(PageRectangle::top))
                .toList();
        return Lists.runs(pieces, (level, piece) -> piece.top() - level.get(0).top() < TOLERANCE).stream()
                .flatMap(level -> joined(level).stream())
                .filter(line -> line.width() >= 2 * TOLERANCE)
                .toList();
    }

    PageRectangle bounds() {
        return PageRectangle.around(Stream.concat(horizontal.stream(), vertical.stream()));
    }

    /** The edges of the columns. The outer ones need not be drawn. */
    List<Double> xs() {
        return edges(vertical.stream().map(PageRectangle::left), bounds().left(), bounds().right());
    }

    List<Double> ys() {
        return edges(horizontal.stream().map(PageRectangle::top), bounds().top(), bounds().bottom());
    }

    boolean hasVertical(double x, double y) {
        return vertical.stream()
                .anyMatch(ruling ->
                        Math.abs(ruling.left() - x) <= TOLERANCE && ruling.top() <= y && y <= ruling.bottom());
    }

    boolean hasHorizontal(double x, double y) {
        return horizontal.stream()
                .anyMatch(
                        ruling -> Math.abs(ruling.top() - y) <= TOLERANCE && ruling.left() <= x && x <= ruling.right());
    }

    /** Joins the pieces that meet, at the height of the first. */
    private static List<PageRectangle> joined(List<PageRectangle> level) {
        double y = level.get(0).top();
        level.sort(Comparator.comparingDouble(PageRectangle::left));
        List<PageRectangle> lines = new ArrayList<>();
        for (PageRectangle piece : level) {
            PageRectangle line = new PageRectangle(piece.left(), y, piece.right(), y);
            if (!lines.isEmpty() && piece.left() - Lists.last(lines).right() < 1.5 * TOLERANCE) {
                line = line.union(lines.remove(lines.size() - 1));
            }
            lines.add(line);
        }
        return lines;
    }

    private static List<PageRectangle> takeCrossing(List<PageRectangle> free, List<PageRectangle> crossed) {
        List<PageRectangle> taken = free.stream()
                .filter(line -> crossed.stream().anyMatch(line.grownBy(TOLERANCE)::touches))
                .toList();
        free.removeAll(taken);
        return taken;
    }

    private static List<Double> edges(Stream<Double> drawn, double first, double last) {
        List<Double> edges = new ArrayList<>(drawn.distinct().sorted().toList());
        if (edges.get(0) - first > TOLERANCE) {
            edges.add(0, first);
        }
        if (last - Lists.last(edges) > TOLERANCE) {
            edges.add(last);
        }
        return edges;
    }
}

package pl.tariffworkbench.io.document.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.document.Box;

/** Horizontal and vertical lines that cross each other, and so make the grid of one table. */
record Ruling(List<Box> horizontal, List<Box> vertical) {

    /** Lines nearer than this many points are one line, or meet. */
    static final double TOLERANCE = 2.6;

    /** A page with more lines in one direction is a drawing. */
    private static final int MOST_LINES = 1500;

    static List<Ruling> among(List<Box> rules) {
        List<Box> horizontal = horizontalAmong(rules);
        List<Box> vertical = new ArrayList<>(
                horizontalAmong(rules.stream().map(rule -> rule.turned(1)).toList()));
        vertical.replaceAll(rule -> rule.turned(-1));
        List<Ruling> rulings = new ArrayList<>();
        if (horizontal.size() > MOST_LINES || vertical.size() > MOST_LINES) {
            return rulings;
        }
        while (!vertical.isEmpty()) {
            Ruling ruling = new Ruling(new ArrayList<>(), new ArrayList<>());
            List<Box> reached = List.of(vertical.remove(0));
            while (!reached.isEmpty()) {
                ruling.vertical.addAll(reached);
                List<Box> crossing = takeCrossing(horizontal, reached);
                ruling.horizontal.addAll(crossing);
                reached = takeCrossing(vertical, crossing);
            }
            if (!ruling.horizontal.isEmpty()) {
                rulings.add(ruling);
            }
        }
        return rulings;
    }

    /** The horizontal rules, with the pieces of each line joined. */
    static List<Box> horizontalAmong(List<Box> rules) {
        List<Box> pieces = rules.stream()
                .filter(rule -> rule.width() > rule.height())
                .sorted(Comparator.comparingDouble(Box::top))
                .toList();
        List<Box> lines = new ArrayList<>();
        int start = 0;
        while (start < pieces.size()) {
            double y = pieces.get(start).top();
            int end = start;
            while (end < pieces.size() && pieces.get(end).top() - y < TOLERANCE) {
                end++;
            }
            lines.addAll(joined(pieces.subList(start, end), y));
            start = end;
        }
        lines.removeIf(line -> line.width() < 2 * TOLERANCE);
        return lines;
    }

    Box bounds() {
        return Box.around(Stream.concat(horizontal.stream(), vertical.stream()));
    }

    /** The edges of the columns. The outer ones need not be drawn. */
    List<Double> xs() {
        return edges(vertical.stream().map(Box::left), bounds().left(), bounds().right());
    }

    List<Double> ys() {
        return edges(horizontal.stream().map(Box::top), bounds().top(), bounds().bottom());
    }

    boolean hasVertical(double x, double y) {
        return vertical.stream()
                .anyMatch(rule -> Math.abs(rule.left() - x) <= TOLERANCE && rule.top() <= y && y <= rule.bottom());
    }

    boolean hasHorizontal(double x, double y) {
        return horizontal.stream()
                .anyMatch(rule -> Math.abs(rule.top() - y) <= TOLERANCE && rule.left() <= x && x <= rule.right());
    }

    private static List<Box> joined(List<Box> pieces, double y) {
        List<Box> lines = new ArrayList<>();
        for (Box piece :
                pieces.stream().sorted(Comparator.comparingDouble(Box::left)).toList()) {
            Box line = new Box(piece.left(), y, piece.right(), y);
            int last = lines.size() - 1;
            if (last >= 0 && piece.left() - lines.get(last).right() < 1.5 * TOLERANCE) {
                lines.set(last, lines.get(last).union(line));
            } else {
                lines.add(line);
            }
        }
        return lines;
    }

    private static List<Box> takeCrossing(List<Box> free, List<Box> crossed) {
        List<Box> taken = free.stream()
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
        if (last - edges.get(edges.size() - 1) > TOLERANCE) {
            edges.add(last);
        }
        return edges;
    }
}

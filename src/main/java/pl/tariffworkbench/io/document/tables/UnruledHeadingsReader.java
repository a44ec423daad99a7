package pl.tariffworkbench.io.document.tables;

import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.plainText;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.domain.value.Lists;

/** Reads the lines above an unruled table's body as cells, which may be wrapped and may head several columns. */
final class UnruledHeadingsReader {

    /** How far a heading may stand from the middle of its columns, as a part of one column's width. */
    private static final double OFF_CENTRE = 0.22;

    private static final class Heading {
        private final List<TextLine> lines = new ArrayList<>();
        private int first;
        private int last;

        /** The number of heading rows under it. */
        private int level;

        PageRectangle box() {
            return TextLine.boxAround(lines);
        }

        boolean covers(int column) {
            return first <= column && column <= last;
        }

        boolean isAbove(Heading other) {
            return box().bottom() <= other.box().top() + 1;
        }
    }

    private final List<Heading> headings = new ArrayList<>();
    private final UnruledColumns columns;

    UnruledHeadingsReader(List<GapSplitLine> lines, UnruledColumns figures, LineSpacing spacing) {
        lines.forEach(line -> line.pieces().forEach(piece -> add(piece, spacing)));
        headings.sort(Comparator.comparingDouble(heading -> -heading.box().bottom()));
        columns = figures.placedBy(
                headings.stream().filter(this::isLowest).map(Heading::box).toList());
        for (Heading heading : headings) {
            List<Integer> under = columns.columnsOf(heading.box());
            heading.first = under.get(0);
            heading.last = Lists.last(under);
        }
        for (int index = 0; index < headings.size(); index++) {
            Heading heading = headings.get(index);
            widen(heading);
            heading.level = headings.subList(0, index).stream()
                    .filter(lower -> lower.first <= heading.last && heading.first <= lower.last)
                    .mapToInt(lower -> lower.level + 1)
                    .max()
                    .orElse(0);
        }
    }

    /** Whether a text goes on in the same cell as the one above it. A unit ends its heading. */
    static boolean isWrapped(TextLine upper, TextLine lower, LineSpacing spacing) {
        return LineSpacing.areAligned(upper, lower)
                && spacing.isTight(lower, upper)
                && !plainText(upper).endsWith("]");
    }

    /** A column's heading cells from the top down. A heading is repeated in each row up to the one above it. */
    List<PrintedCell> cellsOf(int column) {
        int top = headings.stream().mapToInt(heading -> heading.level).max().orElse(-1);
        return IntStream.rangeClosed(0, top)
                .mapToObj(row -> cellAt(top - row, column))
                .toList();
    }

    private PrintedCell cellAt(int level, int column) {
        Heading lowest = headings.get(0);
        PageRegion empty =
                new PageRegion(lowest.lines.get(0).page(), columns.box(column).levelWith(lowest.box()));
        return headings.stream()
                .filter(heading -> heading.covers(column) && heading.level <= level)
                .max(Comparator.comparingInt(heading -> heading.level))
                .map(heading -> RuledCell.around(heading.lines))
                .orElse(new PrintedCell("", empty));
    }

    private void add(TextLine piece, LineSpacing spacing) {
        Heading host = headings.stream()
                .filter(heading -> isWrapped(Lists.last(heading.lines), piece, spacing))
                .findFirst()
                .orElseGet(Heading::new);
        if (host.lines.isEmpty()) {
            headings.add(host);
        }
        host.lines.add(piece);
    }

    /** Whether no heading is under it. One that is centred over the gap between two lower headings is not lowest. */
    private boolean isLowest(Heading heading) {
        PageRectangle box = heading.box();
        List<PageRectangle> lower =
                headings.stream().filter(heading::isAbove).map(Heading::box).toList();
        boolean overGap = lower.stream().anyMatch(other -> other.right() < box.left())
                && lower.stream().anyMatch(other -> other.left() > box.right());
        return !overGap && lower.stream().noneMatch(other -> other.overlapX(box) > 0);
    }

    /**
     * Extends a heading over the most columns that it is centred on. Each must have a lower heading, and none at its
     * level.
     */
    private void widen(Heading heading) {
        int leftmost = heading.first;
        while (leftmost > 1 && isFree(leftmost - 1, heading)) {
            leftmost--;
        }
        int rightmost = heading.last;
        while (heading.first > 0 && rightmost + 1 < columns.count() && isFree(rightmost + 1, heading)) {
            rightmost++;
        }
        int first = heading.first;
        int last = heading.last;
        for (int left = leftmost; left <= first; left++) {
            for (int right = rightmost; right >= last; right--) {
                if (right - left > heading.last - heading.first && isCentred(heading.box(), left, right)) {
                    heading.first = left;
                    heading.last = right;
                }
            }
        }
    }

    private boolean isCentred(PageRectangle heading, int first, int last) {
        double left = columns.box(first).centreX();
        double right = columns.box(last).centreX();
        return Math.abs((left + right) / 2 - heading.centreX()) < OFF_CENTRE * (right - left) / (last - first);
    }

    private boolean isFree(int column, Heading heading) {
        List<Heading> others =
                headings.stream().filter(other -> other.covers(column)).toList();
        return others.stream().anyMatch(heading::isAbove)
                && others.stream().allMatch(other -> heading.isAbove(other) || other.isAbove(heading));
    }
}

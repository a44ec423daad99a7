package pl.tariffworkbench.io.document.tables;

import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.isUnit;
import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.plainText;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.domain.value.Lists;

/** The horizontal extents of an unruled table's columns, from left to right. */
record UnruledColumns(List<PageRectangle> boxes) {

    /** Lines with the most pieces are taken first, so that a text that spans columns cannot merge them. */
    static UnruledColumns of(List<GapSplitLine> body) {
        boolean hasFigures = body.stream().anyMatch(GapSplitLine::holdsFigures);
        UnruledColumns columns = new UnruledColumns(new ArrayList<>());
        body.stream()
                .filter(line -> !hasFigures || line.holdsFigures() || line.isLoneFigureOrName())
                .sorted(Comparator.comparingInt(line -> -line.pieces().size()))
                .forEach(columns::widenFor);
        Lists.indexes(body.size(), index -> isBesideFigures(body, index))
                .forEach(index -> columns.addMissing(body.get(index).boxes()));
        return columns;
    }

    /**
     * Whether a line with no figures lies beside one with values. A column of wrapped names or merged cells has only
     * such lines.
     */
    private static boolean isBesideFigures(List<GapSplitLine> body, int index) {
        GapSplitLine line = body.get(index);
        return !line.holdsFigures()
                && IntStream.of(index - 1, index + 1)
                        .filter(other -> other >= 0 && other < body.size())
                        .mapToObj(body::get)
                        .anyMatch(other -> other.hasValue() && line.distanceTo(other) < LineSpacing.SIDE_BY_SIDE);
    }

    /** Adds a column for each text that lies over none. */
    private void addMissing(List<PageRectangle> texts) {
        texts.stream().filter(text -> under(text).isEmpty()).forEach(this::add);
    }

    /**
     * The columns at the positions of their lowest headings, which show their centres better than aligned figures do.
     */
    UnruledColumns placedBy(List<PageRectangle> headings) {
        List<PageRectangle> placed = new ArrayList<>(boxes);
        List<PageRectangle> inOrder = headings.stream()
                .sorted(Comparator.comparingDouble(PageRectangle::left))
                .toList();
        int unheaded = count() - inOrder.size();
        boolean oneEach =
                unheaded == 0 || (unheaded == 1 && count() > 1 && inOrder.get(0).left() > box(0).right());
        for (int index = 0; index < inOrder.size(); index++) {
            List<Integer> columns = oneEach ? List.of(index + unheaded) : columnsOf(inOrder.get(index));
            if (columns.size() == 1) {
                placed.set(columns.get(0), inOrder.get(index));
            }
        }
        return new UnruledColumns(placed);
    }

    int count() {
        return boxes.size();
    }

    PageRectangle box(int column) {
        return boxes.get(column);
    }

    /** Adds a column for each heading with no figures under it, if its line heads every other column or each has its own unit. */
    void addEmptyColumns(List<GapSplitLine> headings) {
        List<PageRectangle> units = headings.stream()
                .flatMap(heading -> heading.pieces().stream())
                .filter(piece -> isUnit(plainText(piece)))
                .map(TextLine::box)
                .toList();
        Set<Integer> withUnit =
                units.stream().flatMap(unit -> under(unit).stream()).collect(Collectors.toSet());
        if (Lists.count(withUnit, column -> column > 0) == count() - 1) {
            addMissing(units);
        }
        for (GapSplitLine heading : headings) {
            int overOneColumn = Lists.count(heading.boxes(), box -> under(box).size() == 1);
            if (heading.pieces().size() > count() && overOneColumn == count()) {
                addMissing(heading.boxes());
            }
        }
    }

    /** The columns that a text lies over or, if it lies between two, those that it is nearest. */
    List<Integer> columnsOf(PageRectangle text) {
        List<Integer> under = under(text);
        if (!under.isEmpty()) {
            return under;
        }
        double nearest =
                boxes.stream().mapToDouble(box -> -box.overlapX(text)).min().orElseThrow();
        return Lists.indexes(count(), column -> -box(column).overlapX(text) <= nearest * 1.25);
    }

    private List<Integer> under(PageRectangle text) {
        return Lists.indexes(count(), column -> box(column).overlapX(text) > 0);
    }

    private void widenFor(GapSplitLine line) {
        boolean isFull = line.pieces().size() == count();
        for (int position = 0; position < line.pieces().size(); position++) {
            PageRectangle piece = line.pieces().get(position).box();
            List<Integer> under = under(piece);
            if (under.size() == 1) {
                boxes.set(under.get(0), box(under.get(0)).union(piece));
            } else if (under.isEmpty() && isFull && count() == line.pieces().size() && isBeside(piece, position)) {
                boxes.set(position, box(position).union(piece));
            } else if (under.isEmpty() && !isCentredBetweenFreeColumns(piece, line)) {
                add(piece);
            }
        }
    }

    /** Whether a short text lies just beside a column, as when figures are right-aligned under a centred number. */
    private boolean isBeside(PageRectangle piece, int column) {
        return columnsOf(piece).equals(List.of(column))
                && -box(column).overlapX(piece) < 3 * piece.height()
                && Math.min(box(column).width(), piece.width()) < piece.height();
    }

    /** Whether a figure lies between two columns that its line leaves empty, as a rate merged over both does. */
    private boolean isCentredBetweenFreeColumns(PageRectangle piece, GapSplitLine line) {
        List<Integer> beside = count() < 3 ? List.of() : columnsOf(piece);
        return beside.size() == 2
                && beside.get(0) > 0
                && line.boxes().stream().flatMap(other -> under(other).stream()).noneMatch(beside::contains);
    }

    private void add(PageRectangle column) {
        boxes.add(column);
        boxes.sort(Comparator.comparingDouble(PageRectangle::left));
    }
}

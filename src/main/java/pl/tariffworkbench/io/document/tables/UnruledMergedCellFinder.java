package pl.tariffworkbench.io.document.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.domain.value.Lists;

/**
 * Finds the cells in one column of an unruled table that are merged over several rows. A ruling line that stops short
 * of the column shows one for certain. Otherwise it is inferred from the text's position among empty cells.
 */
final class UnruledMergedCellFinder {

    /** In font sizes. */
    private static final double OFF_CENTRE = 0.4;

    /**
     * A cell over the rows from the first to the last.
     *
     * @param inferred whether its extent is only a guess
     */
    record Span(List<TextLine> pieces, int first, int last, boolean inferred) {

        int size() {
            return last - first + 1;
        }

        Span over(int newFirst, int newLast, boolean doubtful) {
            return new Span(pieces, newFirst, newLast, doubtful);
        }

        Span certain() {
            return over(first, last, false);
        }

        /** A cell of one row is inferred to reach up or down to another row. A taller cell stays as it is. */
        Span stretchedTo(int row) {
            return size() > 1 ? this : over(Math.min(first, row), Math.max(last, row), row != first);
        }
    }

    private final List<UnruledRow> rows;
    private final LineSpacing spacing;
    private final double x;
    private final boolean marksBlanks;

    /**
     * @param x the middle of the column
     * @param marksBlanks whether the table prints a dash or an x for a blank, so that an empty cell is not one
     */
    UnruledMergedCellFinder(List<UnruledRow> rows, LineSpacing spacing, double x, boolean marksBlanks) {
        this.rows = rows;
        this.spacing = spacing;
        this.x = x;
        this.marksBlanks = marksBlanks;
    }

    /**
     * Extends the printed cells over the rows that they cover. They come from the top down, each in one row or between
     * two.
     */
    List<Span> widened(List<Span> printed) {
        if (IntStream.range(1, rows.size()).anyMatch(this::lacksLineAbove)) {
            return byRulingLines(printed);
        }
        boolean hasCentred = printed.stream().anyMatch(span -> span.size() > 1);
        if (hasCentred) {
            List<Span> centred = centred(printed);
            boolean fits = IntStream.range(0, rows.size())
                    .filter(row -> rows.get(row).takesValues())
                    .allMatch(row -> centred.stream().anyMatch(span -> span.first() <= row && row <= span.last()));
            return fits ? centred.stream().map(Span::certain).toList() : downwards(centred);
        }
        List<Span> best = printed;
        for (List<Span> reading : List.of(downwards(printed), centred(printed), upwards(printed))) {
            boolean hasGrounds = marksBlanks || twinsJoined(reading) > 0;
            best = hasGrounds && scoreOf(reading) > scoreOf(best) ? reading : best;
        }
        return best;
    }

    private boolean lacksLineAbove(int row) {
        TextLine above = rows.get(row - 1).bottom();
        TextLine below = rows.get(row).top();
        return canShare(row) && spacing.isRuledAnywhere(above, below);
    }

    /** Whether a row may share this column's cell with the row above. */
    private boolean canShare(int row) {
        return rows.get(row - 1).takesValues()
                && rows.get(row).takesValues()
                && !spacing.isRuled(rows.get(row - 1).bottom(), rows.get(row).top(), x);
    }

    private List<Span> byRulingLines(List<Span> printed) {
        List<Span> spans = new ArrayList<>();
        List<Integer> all = IntStream.range(0, rows.size()).boxed().toList();
        for (List<Integer> between : Lists.runs(all, (run, row) -> canShare(row))) {
            List<Span> within = printed.stream()
                    .filter(span -> between.contains(span.first()))
                    .toList();
            List<TextLine> pieces =
                    within.stream().flatMap(span -> span.pieces().stream()).toList();
            boolean wrapped = pieces.stream()
                    .skip(1)
                    .map(PrintedCellTextPatterns::plainText)
                    .allMatch(PrintedCellTextPatterns::continuesText);
            boolean oneCell = within.size() == 1 || (!within.isEmpty() && wrapped);
            spans.addAll(oneCell ? List.of(new Span(pieces, between.get(0), Lists.last(between), false)) : within);
        }
        return spans;
    }

    private List<Span> centred(List<Span> printed) {
        List<Span> spans = new ArrayList<>(printed);
        for (int index = 0; index < spans.size(); index++) {
            Span span = spans.get(index);
            int topmost = topmost(spans, index, true);
            for (int first = topmost; first < span.first() && spans.get(index).equals(span); first++) {
                for (int last = lowest(spans, index, true); last > span.last(); last--) {
                    if (isCentred(span, first, last)) {
                        spans.set(index, span.over(first, last, true));
                    }
                }
            }
        }
        return spans;
    }

    private boolean isCentred(Span span, int first, int last) {
        TextLine text = span.pieces().get(0);
        double middleOfText = text.baseline() + Lists.last(span.pieces()).baseline();
        double middleOfRows =
                rows.get(first).top().baseline() + rows.get(last).bottom().baseline();
        return Math.abs(middleOfText - middleOfRows) / 2 < OFF_CENTRE * text.size();
    }

    /** Extends each cell downwards, as if its text were aligned to the top. */
    private List<Span> downwards(List<Span> printed) {
        return IntStream.range(0, printed.size())
                .mapToObj(index -> printed.get(index).stretchedTo(lowest(printed, index, marksBlanks)))
                .toList();
    }

    /**
     * Extends each cell upwards, but only over twin groups: a page's first rows may share a rate with the page before.
     */
    private List<Span> upwards(List<Span> printed) {
        return IntStream.range(0, printed.size())
                .mapToObj(index -> printed.get(index).stretchedTo(topmost(printed, index, false)))
                .toList();
    }

    private int topmost(List<Span> spans, int index, boolean beyondTwins) {
        int limit = index == 0 ? 0 : spans.get(index - 1).last() + 1;
        int row = spans.get(index).first();
        while (row > limit && canShare(row) && (beyondTwins || isTwin(row))) {
            row--;
        }
        return row;
    }

    private int lowest(List<Span> spans, int index, boolean beyondTwins) {
        int limit =
                index + 1 == spans.size() ? rows.size() : spans.get(index + 1).first();
        int row = spans.get(index).last();
        while (row + 1 < limit && canShare(row + 1) && (beyondTwins || isTwin(row + 1))) {
            row++;
        }
        return row;
    }

    private boolean isTwin(int row) {
        return rows.get(row).isTwinOf(rows.get(row - 1));
    }

    /** Scores a way of merging the cells. It is higher if fewer cells stay empty, and more twin groups share a cell. */
    private long scoreOf(List<Span> reading) {
        return reading.stream().mapToInt(Span::size).sum() + 2 * twinsJoined(reading);
    }

    private long twinsJoined(List<Span> reading) {
        return reading.stream()
                .flatMapToInt(span -> IntStream.rangeClosed(span.first() + 1, span.last()))
                .filter(this::isTwin)
                .count();
    }
}

package pl.tariffworkbench.io.document.tables;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.document.DocumentPage;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.analysis.document.TextLine;

/**
 * Measures the space, and finds the horizontal ruling lines, between a page's lines of text. Distances are between
 * baselines, in font sizes.
 */
final class LineSpacing {

    /** Lines nearer than this stand side by side, as a figure does that is centred on two lines of its name. */
    static final double SIDE_BY_SIDE = 0.95;

    /** The lines of one cell are never further apart. */
    static final double MOST_LEADING = 1.45;

    private static final double LEADING_TOLERANCE = 0.12;

    private final List<PageRectangle> rulingLines;

    /** The page's tightest line spacing. */
    private final double leading;

    LineSpacing(DocumentPage page, List<GapSplitLine> lines) {
        rulingLines = RuledGrid.horizontalAmong(page.rulingLines());
        leading = IntStream.range(1, lines.size())
                .boxed()
                .flatMapToDouble(lower -> lines.subList(Math.max(0, lower - 2), lower).stream()
                        .flatMapToDouble(upper -> distancesOfAligned(upper, lines.get(lower))))
                .filter(distance -> distance >= SIDE_BY_SIDE)
                .reduce(MOST_LEADING, Math::min);
    }

    private static DoubleStream distancesOfAligned(GapSplitLine upper, GapSplitLine lower) {
        return upper.pieces().stream()
                .flatMapToDouble(above -> lower.pieces().stream()
                        .filter(below -> areAligned(above, below))
                        .mapToDouble(above::distanceTo));
    }

    /** Whether two lines are aligned by their centres, their left ends or their right ends. */
    static boolean areAligned(TextLine one, TextLine other) {
        PageRectangle first = one.box();
        PageRectangle second = other.box();
        double tolerance = 0.35 * one.size();
        return Math.abs(first.centreX() - second.centreX()) < tolerance
                || Math.abs(first.left() - second.left()) < tolerance / 3
                || Math.abs(first.right() - second.right()) < tolerance / 3;
    }

    /**
     * Whether the two are as close as a paragraph's lines, with no ruling line between them at the first one's centre.
     */
    boolean isTight(TextLine words, TextLine other) {
        return words.distanceTo(other) <= Math.min(MOST_LEADING, leading + LEADING_TOLERANCE) && !isRuled(words, other);
    }

    boolean isRuled(TextLine words, TextLine other) {
        return isRuled(words, other, words.box().centreX());
    }

    boolean isRuled(TextLine one, TextLine other, double x) {
        return rulingLinesBetween(one, other).anyMatch(ruling -> ruling.left() <= x && x <= ruling.right());
    }

    boolean isRuledAnywhere(TextLine one, TextLine other) {
        return rulingLinesBetween(one, other).findAny().isPresent();
    }

    /** The ruling lines between two baselines. One just under the upper baseline is an underline, and is left out. */
    private Stream<PageRectangle> rulingLinesBetween(TextLine one, TextLine other) {
        double top = Math.min(one.baseline(), other.baseline()) + 0.15 * one.size();
        double bottom = Math.max(one.baseline(), other.baseline());
        return rulingLines.stream().filter(ruling -> top < ruling.top() && ruling.top() < bottom);
    }
}

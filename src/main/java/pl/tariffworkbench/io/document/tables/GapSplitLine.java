package pl.tariffworkbench.io.document.tables;

import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.beginsInLowerCase;
import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.continuesText;
import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.isFigure;
import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.isGroupName;
import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.isUnit;
import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.isValue;
import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.plainText;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.analysis.document.PrintedWord;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.domain.value.Lists;

/**
 * A line cut into pieces wherever its words stand further apart than a space would put them.
 *
 * @param texts of the pieces, with no footnote marks
 */
record GapSplitLine(TextLine line, List<TextLine> pieces, List<String> texts) {

    /** In font sizes. */
    private static final double COLUMN_GAP = 0.72;

    private static final Pattern DECIMAL = Pattern.compile("[0-9]+,[0-9]+");
    private static final Pattern TITLE =
            Pattern.compile("(?i)([0-9]+(\\.[0-9]+)*\\.? +\\p{L}{3}|tab(ela|le|\\.)|§).*|.*:");
    private static final Pattern AREA = Pattern.compile("(?iu).*\\b(obszar|area\\b|oddział).*");
    private static final int MOST_WORDS_IN_HEADING = 8;

    static GapSplitLine of(TextLine line) {
        return of(line, List.of());
    }

    /** Also cuts the line at the vertical ruling lines that cross it. */
    static GapSplitLine of(TextLine line, List<PageRectangle> verticalLines) {
        double y = line.baseline() - line.size() / 3;
        List<PageRectangle> crossing = verticalLines.stream()
                .filter(ruling -> ruling.top() < y && y < ruling.bottom())
                .toList();
        List<TextLine> pieces =
                Lists.runs(line.words(), (piece, word) -> !standApart(Lists.last(piece), word, crossing)).stream()
                        .map(words -> new TextLine(line.page(), words))
                        .filter(piece -> !plainText(piece).isEmpty())
                        .toList();
        return new GapSplitLine(
                line,
                pieces,
                pieces.stream().map(PrintedCellTextPatterns::plainText).toList());
    }

    private static boolean standApart(PrintedWord left, PrintedWord right, List<PageRectangle> rulingLines) {
        double from = left.box().right();
        double to = right.box().left();
        return to - from > COLUMN_GAP * Math.max(left.size(), right.size())
                || rulingLines.stream().anyMatch(ruling -> from <= ruling.left() && ruling.left() <= to)
                || (DECIMAL.matcher(left.text()).matches()
                        && DECIMAL.matcher(right.text()).matches());
    }

    List<PageRectangle> boxes() {
        return pieces.stream().map(TextLine::box).toList();
    }

    /** In font sizes. */
    double distanceTo(GapSplitLine other) {
        return line.distanceTo(other.line);
    }

    /** Whether a piece from this one on is a number. The first piece is 0. */
    boolean hasNumberFrom(int piece) {
        return texts.stream().skip(piece).anyMatch(PrintedCellTextPatterns::isNumber);
    }

    boolean hasValue() {
        return texts.stream().anyMatch(PrintedCellTextPatterns::isValue);
    }

    boolean hasUnit() {
        return texts.stream().anyMatch(PrintedCellTextPatterns::isUnit);
    }

    /** Whether any piece is neither a value nor a unit. */
    boolean hasName() {
        return texts.stream().anyMatch(text -> !isValue(text) && !isUnit(text));
    }

    boolean isWordsOnly() {
        return !hasValue() && !hasUnit() && !isLoneFigureOrName();
    }

    long figureCount() {
        return texts.stream().filter(PrintedCellTextPatterns::isFigure).count();
    }

    /**
     * Whether it looks like a row of figures. A list item with a dash does not, nor does a line of the table of
     * contents.
     */
    boolean holdsFigures() {
        if (texts.size() < 2 || line.text().contains("....")) {
            return false;
        }
        return isFigure(Lists.last(texts)) || (hasNumberFrom(1) && texts.size() > 2 && !isJustifiedProse());
    }

    /** Whether it is a single figure or group name. Such a line belongs to a table, but cannot begin one. */
    boolean isLoneFigureOrName() {
        return pieces.size() == 1 && (isFigure(texts.get(0)) || isGroupName(texts.get(0)));
    }

    /** Whether it begins with the rest of a text from the line above. */
    boolean continuesAbove() {
        return continuesText(texts.get(0));
    }

    boolean isTitle() {
        return TITLE.matcher(line.text()).matches();
    }

    boolean namesArea() {
        return pieces.size() == 1 && AREA.matcher(line.text()).matches();
    }

    boolean isProse() {
        boolean endsSentence =
                pieces.size() == 1 && line.words().size() > 2 && line.text().endsWith(".");
        return endsSentence || pieces.stream().anyMatch(piece -> piece.words().size() > MOST_WORDS_IN_HEADING);
    }

    private boolean isJustifiedProse() {
        Predicate<String> isWord = text -> beginsInLowerCase(text) && !isFigure(text) && !isUnit(text);
        return Lists.count(texts, isWord) > 2;
    }
}

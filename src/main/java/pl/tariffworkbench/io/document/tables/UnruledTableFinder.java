package pl.tariffworkbench.io.document.tables;

import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.continuesText;
import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.isGroupName;
import static pl.tariffworkbench.io.document.tables.PrintedCellTextPatterns.isUnit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.document.DocumentPage;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.analysis.document.PrintedWord;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.tariff.paste.TariffAreaNameMatcher;

/** Finds the tables whose columns are set apart by space alone: runs of lines that end in figures. */
final class UnruledTableFinder {

    /** The largest distance between the baselines of two rows, in font sizes. */
    private static final double MOST_ROW_DISTANCE = 4.2;

    private static final int MOST_LINES_WITHOUT_FIGURES = 8;
    private static final int MOST_HEADING_LINES = 14;
    private static final int MOST_WORDS_IN_END_OF_NAME = 3;

    private final List<GapSplitLine> lines;
    private final LineSpacing spacing;

    UnruledTableFinder(DocumentPage page, List<PrintedWord> words) {
        List<PageRectangle> verticalLines = page.rulingLines().stream()
                .filter(ruling -> ruling.height() > ruling.width())
                .toList();
        lines = TextLine.of(page.number(), words).stream()
                .map(line -> GapSplitLine.of(line, verticalLines))
                .filter(line -> !line.pieces().isEmpty())
                .toList();
        spacing = new LineSpacing(page, lines);
    }

    List<PrintedTable> find() {
        List<PrintedTable> tables = new ArrayList<>();
        int firstFree = 0;
        for (int index = 0; index < lines.size(); index++) {
            if (index < firstFree || !lines.get(index).holdsFigures()) {
                continue;
            }
            int first = index;
            while (first > firstFree && isClose(first) && lines.get(first - 1).isLoneFigureOrName()) {
                first--;
            }
            int end = endOfBody(index);
            UnruledColumns columns = UnruledColumns.of(lines.subList(first, end));
            int start = startOfBody(first, firstFree, columns);
            List<GapSplitLine> body = lines.subList(start, end);
            List<GapSplitLine> headings = lines.subList(startOfHeadings(start, firstFree, columns), start);
            if (isTable(headings, body, columns)) {
                new UnruledTableReader(headings, body, spacing).read().ifPresent(tables::add);
                firstFree = end;
            }
        }
        return tables;
    }

    /** For a box that the user has drawn: every line in it is part of the table. */
    Optional<PrintedTable> readAll() {
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        int first = IntStream.range(0, lines.size())
                .filter(index ->
                        lines.get(index).holdsFigures() || lines.get(index).isLoneFigureOrName())
                .findFirst()
                .orElse(0);
        int start = startOfBody(first, 0, UnruledColumns.of(lines.subList(first, lines.size())));
        return new UnruledTableReader(lines.subList(0, start), lines.subList(start, lines.size()), spacing).read();
    }

    private boolean isTable(List<GapSplitLine> headings, List<GapSplitLine> body, UnruledColumns columns) {
        List<GapSplitLine> rows =
                body.stream().filter(GapSplitLine::holdsFigures).toList();
        GapSplitLine first = rows.get(0);
        boolean hasNumbers = rows.stream().anyMatch(row -> row.hasNumberFrom(1));
        boolean headed = headings.stream()
                .anyMatch(heading ->
                        heading.pieces().size() > 1 && heading.pieces().size() >= columns.count() - 1);
        boolean ofGroup = isGroupName(first.texts().get(0)) && first.figureCount() > 1;
        boolean endsTableOfPageBefore =
                body.get(0).equals(lines.get(0)) && Lists.last(first.texts()).matches("[0-9 ]+,[0-9]+");
        return hasNumbers
                && columns.count() > 1
                && (rows.size() > 1 || ofGroup || endsTableOfPageBefore || (headed && !first.isProse()));
    }

    private int endOfBody(int first) {
        int end = first + 1;
        double figures = Lists.last(lines.get(first).boxes()).left();
        for (int next = end; next < lines.size() && next - end <= MOST_LINES_WITHOUT_FIGURES && isClose(next); next++) {
            GapSplitLine line = lines.get(next);
            if (line.holdsFigures()) {
                figures = Math.max(figures, Lists.last(line.boxes()).left());
            }
            if (line.holdsFigures() || line.isLoneFigureOrName() || (next == end && endsWrappedName(next, figures))) {
                end = next + 1;
            } else if (line.isTitle() || isHeading(line) || (line.isProse() && !isInCell(next, figures))) {
                break;
            }
        }
        return end;
    }

    private boolean endsWrappedName(int index, double figures) {
        GapSplitLine split = lines.get(index);
        TextLine line = split.line();
        TextLine above = lineAt(index - 1);
        if (split.pieces().size() > 1
                || split.isTitle()
                || line.box().right() > figures
                || spacing.isRuled(line, above)) {
            return false;
        }
        double distance = above.distanceTo(line);
        boolean endsInCode =
                line.words().size() <= MOST_WORDS_IN_END_OF_NAME && line.text().matches(".* [0-9]+\\p{Ll}+");
        return distance < LineSpacing.SIDE_BY_SIDE
                || (distance <= LineSpacing.MOST_LEADING && (continuesText(line.text()) || endsInCode));
    }

    /**
     * Whether a long line is a cell, not a paragraph: it names a section of rows, or wraps to the left of the figures.
     */
    private boolean isInCell(int index, double figures) {
        if (index + 1 == lines.size()) {
            return false;
        }
        TextLine line = lineAt(index);
        boolean isSection = !line.text().endsWith(".") && lines.get(index + 1).holdsFigures();
        boolean wraps =
                spacing.isTight(line, lineAt(index + 1)) || (index > 0 && spacing.isTight(line, lineAt(index - 1)));
        return isSection || (wraps && line.box().right() < figures);
    }

    /** Whether a line looks like another table's headings. A row of units alone does not. */
    private static boolean isHeading(GapSplitLine line) {
        return !line.hasValue() && Lists.count(line.texts(), text -> !isUnit(text)) > 1;
    }

    /**
     * The index of the body's first line. Above the first figures may come a section's name, or the start of a wrapped
     * row name.
     */
    private int startOfBody(int first, int firstFree, UnruledColumns columns) {
        double figures = columns.box(columns.count() - 1).left();
        int start = first;
        while (start > firstFree && isClose(start) && canOpenBody(start - 1, figures)) {
            start--;
        }
        if (start > firstFree && isClose(start) && isOfHeadings(lines.get(start - 1))) {
            while (start < first && endsHeading(start)) {
                start++;
            }
            return start;
        }
        boolean topsPage = start == 0 && first <= 2 && !lines.get(0).namesArea();
        int own = first;
        while (own > start && (topsPage || beginsRowBelow(own - 1))) {
            own--;
        }
        return own;
    }

    private boolean canOpenBody(int index, double figures) {
        GapSplitLine line = lines.get(index);
        return line.pieces().size() == 1
                && !line.hasUnit()
                && !line.isTitle()
                && (!line.isProse() || isInCell(index, figures));
    }

    private static boolean isOfHeadings(GapSplitLine line) {
        return (line.pieces().size() > 1 || line.hasUnit()) && !line.isTitle() && !line.isProse();
    }

    private boolean endsHeading(int index) {
        TextLine piece = lineAt(index);
        return continuesText(piece.text())
                || (!beginsRowBelow(index)
                        && lines.subList(Math.max(0, index - 2), index).stream()
                                .flatMap(line -> line.pieces().stream())
                                .anyMatch(above -> UnruledHeadingsReader.isWrapped(above, piece, spacing)));
    }

    private boolean beginsRowBelow(int index) {
        TextLine line = lineAt(index);
        GapSplitLine below = lines.get(index + 1);
        return spacing.isTight(line, below.line())
                && (!below.hasName() || below.texts().stream().anyMatch(PrintedCellTextPatterns::continuesText));
    }

    private int startOfHeadings(int body, int firstFree, UnruledColumns columns) {
        int start = body;
        int highest = Math.max(firstFree, body - MOST_HEADING_LINES);
        for (int index = body - 1; index >= highest && isClose(index + 1); index--) {
            GapSplitLine line = lines.get(index);
            boolean namesArea = line.namesArea()
                    && !TariffAreaNameMatcher.isHeading(line.line().text());
            if (line.isTitle() || line.isProse() || namesArea) {
                break;
            }
            PageRectangle box = line.line().box();
            boolean overFigures = box.left() > columns.box(0).right();
            boolean headsFirstColumn = columns.count() > 1
                    && box.right() < columns.box(1).left()
                    && spacing.isTight(line.line(), lineAt(index + 1));
            if (line.pieces().size() > 1 || overFigures || (headsFirstColumn && start < body)) {
                start = index;
            } else if (start < body || !headsFirstColumn) {
                break;
            }
        }
        return start;
    }

    /** Whether a line lies near enough to the one above it to be of the same table. */
    private boolean isClose(int index) {
        return lineAt(index - 1).distanceTo(lineAt(index)) <= MOST_ROW_DISTANCE;
    }

    private TextLine lineAt(int index) {
        return lines.get(index).line();
    }
}

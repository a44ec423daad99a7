package pl.tariffworkbench.io.document.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.document.DocumentPage;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.analysis.document.TextLine;

/** Finds the tables whose columns are set apart by space alone: runs of lines that end in figures. */
final class UnruledTableFinder {

    /** Distances between baselines, in font sizes. */
    private static final double MOST_ROW_DISTANCE = 3.6;

    private static final double MOST_HEADING_DISTANCE = 3;
    private static final int MOST_LINES_WITHOUT_FIGURES = 3;
    private static final int MOST_HEADING_LINES = 8;

    private final DocumentPage page;
    private final List<SpacedLine> lines;

    UnruledTableFinder(DocumentPage page, List<TextLine> lines) {
        this.page = page;
        this.lines = lines.stream()
                .map(SpacedLine::of)
                .filter(line -> !line.pieces().isEmpty())
                .toList();
    }

    List<PrintedTable> find() {
        List<PrintedTable> tables = new ArrayList<>();
        int firstFree = 0;
        for (int index = 0; index < lines.size(); index++) {
            if (index < firstFree || !lines.get(index).holdsFigures()) {
                continue;
            }
            int start = index;
            while (start > firstFree
                    && isClose(start, MOST_ROW_DISTANCE)
                    && lines.get(start - 1).isLoneFigureOrName()) {
                start--;
            }
            int end = endOfBody(index);
            List<SpacedLine> body = lines.subList(start, end);
            UnruledColumns columns = UnruledColumns.of(body);
            List<SpacedLine> headings = lines.subList(startOfHeadings(start, firstFree, columns), start);
            if (isTable(headings, body, columns)) {
                new UnruledTable(page, headings, body).read().ifPresent(tables::add);
                firstFree = end;
            }
        }
        return tables;
    }

    /** For a box that the user has drawn: every line in it is part of the table. */
    Optional<PrintedTable> readAll() {
        int start = IntStream.range(0, lines.size())
                .filter(index -> lines.get(index).holdsFigures())
                .findFirst()
                .orElse(0);
        return lines.isEmpty()
                ? Optional.empty()
                : new UnruledTable(page, lines.subList(0, start), lines.subList(start, lines.size())).read();
    }

    private static boolean isTable(List<SpacedLine> headings, List<SpacedLine> body, UnruledColumns columns) {
        List<SpacedLine> rows = body.stream().filter(SpacedLine::holdsFigures).toList();
        boolean hasNumbers =
                rows.stream().flatMap(row -> row.texts().stream().skip(1)).anyMatch(CellTextPatterns::isNumber);
        boolean headed = headings.stream()
                .anyMatch(heading ->
                        heading.pieces().size() > 1 && heading.pieces().size() >= columns.count() - 1);
        boolean ofGroup = CellTextPatterns.isGroupName(rows.get(0).texts().get(0))
                && rows.get(0).figureCount() > 1;
        return hasNumbers
                && columns.count() > 1
                && (rows.size() > 1 || ofGroup || (headed && !rows.get(0).isProse()));
    }

    private int endOfBody(int first) {
        int end = first + 1;
        for (int next = end;
                next < lines.size() && next - end <= MOST_LINES_WITHOUT_FIGURES && isClose(next, MOST_ROW_DISTANCE);
                next++) {
            SpacedLine line = lines.get(next);
            if (line.holdsFigures() || (next == end && (line.isLoneFigureOrName() || endsWrappedName(next)))) {
                end = next + 1;
            } else if (line.isTitle() || line.namesArea() || line.isProse() || isHeading(line)) {
                break;
            }
        }
        return end;
    }

    private boolean endsWrappedName(int index) {
        SpacedLine line = lines.get(index);
        List<TextLine> above = lines.get(index - 1).pieces();
        return line.pieces().size() == 1
                && isClose(index, UnruledTable.WRAPPED_DISTANCE)
                && CellTextPatterns.beginsInLowerCase(line.line().text())
                && line.line().box().right() < above.get(above.size() - 1).box().left();
    }

    /** A row of units in mid-table is no heading of another table. */
    private static boolean isHeading(SpacedLine line) {
        return line.texts().stream()
                        .filter(text -> !CellTextPatterns.isUnit(text))
                        .count()
                > 1;
    }

    private int startOfHeadings(int body, int firstFree, UnruledColumns columns) {
        int start = body;
        for (int index = body - 1;
                index >= firstFree && body - index <= MOST_HEADING_LINES && isClose(index + 1, MOST_HEADING_DISTANCE);
                index--) {
            SpacedLine line = lines.get(index);
            if (line.isTitle() || line.namesArea() || line.isProse()) {
                break;
            }
            PageRectangle box = line.line().box();
            boolean overFigures = box.left() > columns.box(0).right();
            boolean wrappedFirstHeading = start < body
                    && columns.count() > 1
                    && box.right() < columns.box(1).left()
                    && isClose(index + 1, UnruledTable.WRAPPED_DISTANCE);
            if (line.pieces().size() > 1 || overFigures || wrappedFirstHeading) {
                start = index;
            } else if (start < body) {
                break;
            }
        }
        return start;
    }

    /** Whether a line lies within so many font sizes of the one above it. */
    private boolean isClose(int index, double distance) {
        TextLine line = lines.get(index).line();
        return line.baseline() - lines.get(index - 1).line().baseline() <= distance * line.size();
    }
}

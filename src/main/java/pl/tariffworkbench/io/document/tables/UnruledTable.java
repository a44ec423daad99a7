package pl.tariffworkbench.io.document.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.document.DocumentPage;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.analysis.document.TextLine;

/** Puts the lines of an unruled table into rows and columns. */
final class UnruledTable {

    /** The lines of one cell lie within so many font sizes of each other. */
    static final double WRAPPED_DISTANCE = 1.45;

    /** One row, as the pieces of text in each column. */
    private final class Row {
        private final List<List<TextLine>> cells = new ArrayList<>();
        private final SpacedLine first;

        Row(SpacedLine first) {
            this.first = first;
            IntStream.range(0, columns.count()).forEach(column -> cells.add(new ArrayList<>()));
            take(first);
        }

        void take(SpacedLine line) {
            line.pieces()
                    .forEach(piece -> columns.of(piece.box())
                            .forEach(column -> cells.get(column).add(piece)));
        }

        boolean hasName() {
            return !cells.get(0).isEmpty();
        }

        boolean hasRoomFor(Row other) {
            return IntStream.range(0, cells.size())
                    .allMatch(column -> cells.get(column).isEmpty()
                            || other.cells.get(column).isEmpty());
        }

        boolean isWordsOnly() {
            return first.figureCount() == 0
                    && !first.isLoneFigureOrName()
                    && first.texts().stream().noneMatch(CellTextPatterns::isUnit);
        }

        double distanceTo(Row other) {
            return Math.abs(first.line().baseline() - other.first.line().baseline())
                    / first.line().size();
        }

        List<PrintedCell> printed() {
            return IntStream.range(0, cells.size()).mapToObj(this::printed).toList();
        }

        private PrintedCell printed(int column) {
            List<TextLine> pieces = cells.get(column).stream()
                    .sorted(Comparator.comparingDouble(TextLine::baseline))
                    .toList();
            PageRectangle line = first.line().box();
            PageRectangle box = pieces.isEmpty()
                    ? new PageRectangle(
                            columns.box(column).left(),
                            line.top(),
                            columns.box(column).right(),
                            line.bottom())
                    : PageRectangle.around(pieces.stream().map(TextLine::box));
            return new RuledCell(new PageRegion(page.number(), box.grownBy(1)), pieces).whole();
        }
    }

    private final DocumentPage page;
    private final List<SpacedLine> headings;
    private final List<SpacedLine> body;
    private final UnruledColumns columns;

    UnruledTable(DocumentPage page, List<SpacedLine> headings, List<SpacedLine> body) {
        this.page = page;
        this.headings = headings;
        this.body = body;
        columns = UnruledColumns.of(body);
        columns.addEmptyColumns(headings);
    }

    Optional<PrintedTable> read() {
        List<Row> rows = new ArrayList<>(body.stream().map(Row::new).toList());
        shareMergedFigures(rows);
        joinWrappedNames(rows);
        return PrintedTable.of(Stream.concat(headingRows().stream(), rows.stream())
                .map(Row::printed)
                .toList());
    }

    /** The lines of a heading make one row. A line that spans columns, or one that only names a section, has its own. */
    private List<Row> headingRows() {
        List<Row> rows = new ArrayList<>();
        boolean open = false;
        for (SpacedLine line : headings) {
            boolean spans = line.pieces().stream()
                    .anyMatch(piece -> columns.of(piece.box()).size() > 1);
            Row row = new Row(line);
            boolean isSection = line.pieces().size() == 1
                    && row.hasName()
                    && !CellTextPatterns.beginsInLowerCase(line.line().text());
            if (open && !spans && !isSection) {
                rows.get(rows.size() - 1).take(line);
            } else {
                rows.add(row);
            }
            open = !spans;
        }
        return rows;
    }

    /** Figures with no name, printed midway between rows that lack them, belong to those rows. */
    private static void shareMergedFigures(List<Row> rows) {
        List<Row> named =
                rows.stream().filter(row -> row.hasName() && !row.isWordsOnly()).toList();
        for (Row figures : List.copyOf(rows)) {
            if (figures.hasName() || figures.first.figureCount() == 0) {
                continue;
            }
            int below = (int) named.stream()
                    .filter(row ->
                            row.first.line().baseline() < figures.first.line().baseline())
                    .count();
            if (below > 0 && below < named.size() && canShare(figures, named.get(below - 1), named.get(below))) {
                named.get(below - 1).take(figures.first);
                named.get(below).take(figures.first);
                rows.remove(figures);
            }
        }
    }

    private static boolean canShare(Row figures, Row above, Row below) {
        return above.hasRoomFor(figures)
                && below.hasRoomFor(figures)
                && Math.abs(figures.distanceTo(above) - figures.distanceTo(below)) < 0.6;
    }

    /** A line of words joins the nearer row beside it whose name it begins or ends. */
    private static void joinWrappedNames(List<Row> rows) {
        for (Row words : List.copyOf(rows)) {
            int index = rows.indexOf(words);
            if (!words.isWordsOnly()) {
                continue;
            }
            List<Row> hosts = new ArrayList<>();
            if (index > 0
                    && (CellTextPatterns.beginsInLowerCase(words.first.line().text())
                            || words.distanceTo(rows.get(index - 1)) < 1)) {
                hosts.add(rows.get(index - 1));
            }
            if (index + 1 < rows.size()) {
                Row next = rows.get(index + 1);
                if (!next.isWordsOnly()
                        && (!next.hasName()
                                || CellTextPatterns.beginsInLowerCase(
                                        next.first.line().text()))) {
                    hosts.add(next);
                }
            }
            hosts.stream()
                    .filter(host -> words.distanceTo(host) < 2 * WRAPPED_DISTANCE)
                    .min(Comparator.comparingDouble(words::distanceTo))
                    .ifPresent(host -> {
                        words.cells.stream()
                                .flatMap(List::stream)
                                .distinct()
                                .toList()
                                .forEach(piece -> host.take(new SpacedLine(piece, List.of(piece))));
                        rows.remove(words);
                    });
        }
    }
}

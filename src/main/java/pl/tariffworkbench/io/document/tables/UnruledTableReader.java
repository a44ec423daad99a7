package pl.tariffworkbench.io.document.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.document.tables.UnruledMergedCellFinder.Span;
import pl.tariffworkbench.text.parse.ParsedNumberAndUnit;

/** Puts the lines of a table that has no grid into rows and columns. The table may have horizontal ruling lines. */
final class UnruledTableReader {

    private final UnruledHeadingsReader headings;
    private final LineSpacing spacing;
    private final UnruledColumns columns;
    private final List<UnruledRow> rows;
    private final List<TextLine> betweenRows;
    private final boolean marksBlanks;

    UnruledTableReader(List<GapSplitLine> headingLines, List<GapSplitLine> body, LineSpacing spacing) {
        this.spacing = spacing;
        columns = UnruledColumns.of(body);
        columns.addEmptyColumns(headingLines);
        headings = new UnruledHeadingsReader(headingLines, columns, spacing);
        UnruledRowsBuilder gathered = new UnruledRowsBuilder(body, columns, spacing);
        rows = gathered.rows();
        betweenRows = gathered.betweenRows();
        marksBlanks =
                body.stream().flatMap(line -> line.texts().stream().skip(1)).anyMatch(ParsedNumberAndUnit::isBlankMark);
    }

    Optional<PrintedTable> read() {
        List<List<PrintedCell>> byColumn = IntStream.range(0, columns.count())
                .mapToObj(column -> Stream.concat(headings.cellsOf(column).stream(), cellsOf(column).stream())
                        .toList())
                .toList();
        return PrintedTable.of(Lists.transposed(byColumn));
    }

    private List<PrintedCell> cellsOf(int column) {
        PageRectangle place = columns.box(column);
        List<PrintedCell> cells = new ArrayList<>();
        for (UnruledRow row : rows) {
            PageRectangle box = new PageRectangle(
                    place.left(),
                    row.top().box().top(),
                    place.right(),
                    row.bottom().box().bottom());
            cells.add(new PrintedCell("", new PageRegion(row.top().page(), box.grownBy(1))));
        }
        UnruledMergedCellFinder merged = new UnruledMergedCellFinder(rows, spacing, place.centreX(), marksBlanks);
        for (Span span : merged.widened(printedIn(column))) {
            PrintedCell cell = RuledCell.around(span.pieces());
            for (int row = span.first(); row <= span.last(); row++) {
                boolean isOwn = rows.get(row).pieces().anyMatch(span.pieces()::contains);
                cells.set(row, span.inferred() && !isOwn ? cell.asInferred() : cell);
            }
        }
        return cells;
    }

    private List<Span> printedIn(int column) {
        List<Span> spans = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            List<TextLine> own = piecesOf(rows.get(row), column);
            List<TextLine> shared = row + 1 < rows.size() ? piecesUnder(row, column) : List.of();
            if (!own.isEmpty()) {
                spans.add(new Span(own, row, row, false));
            }
            if (!shared.isEmpty()) {
                spans.add(new Span(shared, row, row + 1, false));
            }
        }
        return spans;
    }

    /** The name of a section spans the table, unless it keeps to the first column. */
    private List<TextLine> piecesOf(UnruledRow row, int column) {
        boolean spansTable =
                row.isSection() && !columns.columnsOf(row.top().box()).equals(List.of(0));
        return row.pieces()
                .filter(piece -> spansTable || columns.columnsOf(piece.box()).contains(column))
                .toList();
    }

    private List<TextLine> piecesUnder(int row, int column) {
        return betweenRows.stream()
                .filter(piece -> piece.baseline() > rows.get(row).bottom().baseline()
                        && piece.baseline() < rows.get(row + 1).top().baseline()
                        && columns.columnsOf(piece.box()).contains(column))
                .toList();
    }
}

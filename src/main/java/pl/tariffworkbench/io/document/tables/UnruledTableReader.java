package pl.tariffworkbench.io.document.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.text.parse.FigureWithUnitText;

/** Puts the lines of a table that has no grid into rows and columns. It may have horizontal rules. */
final class UnruledTableReader {

    private final int page;
    private final List<GapSplitLine> headings;
    private final LineSpacing gaps;
    private final UnruledColumns columns;
    private final List<UnruledRow> rows;
    private final List<TextLine> betweenRows;
    private final boolean marksBlanks;

    UnruledTableReader(int page, List<GapSplitLine> headings, List<GapSplitLine> body, LineSpacing gaps) {
        this.page = page;
        this.headings = headings;
        this.gaps = gaps;
        columns = UnruledColumns.of(body);
        columns.addEmptyColumns(headings);
        UnruledRowsBuilder gathered = new UnruledRowsBuilder(body, columns, gaps);
        rows = gathered.rows();
        betweenRows = gathered.betweenRows();
        marksBlanks =
                body.stream().flatMap(line -> line.texts().stream().skip(1)).anyMatch(FigureWithUnitText::isBlankMark);
    }

    Optional<PrintedTable> read() {
        List<List<PrintedCell>> grid = new ArrayList<>(new UnruledHeadingsReader(headings, columns, gaps).rows(page));
        grid.addAll(PrintedTable.transposed(
                IntStream.range(0, columns.count()).mapToObj(this::cellsOf).toList()));
        return PrintedTable.of(grid);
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
            cells.add(new PrintedCell("", new PageRegion(page, box.grownBy(1))));
        }
        for (UnruledMergedCellFinder.Span span :
                new UnruledMergedCellFinder(rows, gaps, place.centreX(), marksBlanks).widened(printedIn(column))) {
            PageRectangle box = PageRectangle.around(span.pieces().stream().map(TextLine::box))
                    .grownBy(1);
            PrintedCell cell = new RuledCell(new PageRegion(page, box), span.pieces()).whole();
            for (int row = span.first(); row <= span.last(); row++) {
                boolean isOwn = rows.get(row).pieces().anyMatch(span.pieces()::contains);
                cells.set(row, span.inferred() && !isOwn ? cell.asInferred() : cell);
            }
        }
        return cells;
    }

    private List<UnruledMergedCellFinder.Span> printedIn(int column) {
        List<UnruledMergedCellFinder.Span> spans = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            List<TextLine> own = piecesOf(rows.get(row), column);
            List<TextLine> shared = row + 1 < rows.size() ? piecesUnder(row, column) : List.of();
            if (!own.isEmpty()) {
                spans.add(new UnruledMergedCellFinder.Span(own, row, row, false));
            }
            if (!shared.isEmpty()) {
                spans.add(new UnruledMergedCellFinder.Span(shared, row, row + 1, false));
            }
        }
        return spans;
    }

    /** The name of a section spans the table, unless it keeps to the first column. */
    private List<TextLine> piecesOf(UnruledRow row, int column) {
        boolean spansTable = row.isSection() && !columns.of(row.top().box()).equals(List.of(0));
        return row.pieces()
                .filter(piece -> spansTable || columns.of(piece.box()).contains(column))
                .toList();
    }

    private List<TextLine> piecesUnder(int row, int column) {
        return betweenRows.stream()
                .filter(piece -> piece.baseline() > rows.get(row).bottom().baseline()
                        && piece.baseline() < rows.get(row + 1).top().baseline()
                        && columns.of(piece.box()).contains(column))
                .toList();
    }
}

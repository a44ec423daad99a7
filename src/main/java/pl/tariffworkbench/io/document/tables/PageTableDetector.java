package pl.tariffworkbench.io.document.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.document.DocumentPage;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.analysis.document.PrintedTable;
import pl.tariffworkbench.analysis.document.PrintedWord;
import pl.tariffworkbench.analysis.document.TextLine;

/** Detects the ruled and unruled tables of a PDF's page from the positions of its words and ruling lines. */
public final class PageTableDetector {

    private PageTableDetector() {}

    /** The page's tables, from the top down. The document's body must have no page headers or footers. */
    public static List<PrintedTable> on(DocumentPage page, List<TextLine> documentBody) {
        List<TextLine> body = TextLine.onPage(page.number(), documentBody);
        PageRectangle text = body.isEmpty() ? PageRectangle.EMPTY : TextLine.boxAround(body);
        List<PrintedTable> tables = new ArrayList<>(ruled(page, page.rulingLines(), page.words()));
        tables.removeIf(table -> !table.box().touches(text));
        List<PrintedTable> grids = List.copyOf(tables);
        tables.removeIf(table -> headsUnruledRows(table, grids, body));
        List<PrintedWord> rest = body.stream()
                .flatMap(line -> line.words().stream())
                .filter(word -> !liesInAny(tables, word.box()))
                .toList();
        tables.addAll(new UnruledTableFinder(page, rest).find());
        tables.sort(Comparator.comparingDouble(table -> table.box().top()));
        return tables;
    }

    /** The table in a box that the user has drawn. Empty if its words form no columns. */
    public static Optional<PrintedTable> within(DocumentPage page, PageRectangle box) {
        List<PrintedWord> words = box.wordsInside(page.words());
        return ruled(page, page.rulingLines().stream().filter(box::touches).toList(), words).stream()
                .max(Comparator.comparingInt(table -> table.rows().size()))
                .filter(table -> table.rows().size() > 1)
                .or(() -> new UnruledTableFinder(page, words).readAll());
    }

    /** Whether a ruled table is only the headings of unruled rows below it, so that the two must be read as one. */
    private static boolean headsUnruledRows(PrintedTable table, List<PrintedTable> grids, List<TextLine> body) {
        double bottom = table.box().bottom();
        return table.texts().stream().flatMap(List::stream).noneMatch(PrintedCellTextPatterns::isFigure)
                && body.stream()
                        .filter(line -> line.baseline() > bottom && line.baseline() < bottom + 4 * line.size())
                        .filter(line -> !liesInAny(grids, line.box()))
                        .anyMatch(line -> GapSplitLine.of(line).holdsFigures());
    }

    private static boolean liesInAny(List<PrintedTable> tables, PageRectangle text) {
        return tables.stream().anyMatch(table -> table.box().holdsCentreOf(text));
    }

    private static List<PrintedTable> ruled(
            DocumentPage page, List<PageRectangle> rulingLines, List<PrintedWord> words) {
        return RuledGrid.among(rulingLines).stream()
                .flatMap(grid -> RuledTableReader.read(page.number(), grid, words).stream())
                .toList();
    }
}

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

/** Finds the tables of a page that says only where its words and lines are. */
public final class PrintedTableFinder {

    private PrintedTableFinder() {}

    /** From the top down. The body is the page's lines without its header and footer. */
    public static List<PrintedTable> on(DocumentPage page, List<TextLine> body) {
        PageRectangle text = body.isEmpty()
                ? new PageRectangle(0, 0, 0, 0)
                : PageRectangle.around(body.stream().map(TextLine::box));
        List<PrintedTable> tables = new ArrayList<>(ruled(page, page.rules(), page.words()));
        tables.removeIf(table -> !table.place().box().touches(text));
        List<PrintedTable> grids = List.copyOf(tables);
        tables.removeIf(table -> headsUnruledRows(table, grids, body));
        List<PageRectangle> taken =
                tables.stream().map(table -> table.place().box()).toList();
        List<PrintedWord> rest = body.stream()
                .flatMap(line -> line.words().stream())
                .filter(word -> taken.stream().noneMatch(box -> box.holdsCentreOf(word.box())))
                .toList();
        tables.addAll(new UnruledTableFinder(page, TextLine.of(rest)).find());
        tables.sort(Comparator.comparingDouble(table -> table.place().box().top()));
        return tables;
    }

    /** The table in a box that the user has drawn. Empty if its words form no columns. */
    public static Optional<PrintedTable> within(DocumentPage page, PageRectangle box) {
        List<PrintedWord> words = page.words().stream()
                .filter(word -> box.holdsCentreOf(word.box()))
                .toList();
        return ruled(page, page.rules().stream().filter(box::touches).toList(), words).stream()
                .max(Comparator.comparingInt(table -> table.rows().size()))
                .filter(table -> table.rows().size() > 1)
                .or(() -> new UnruledTableFinder(
                                page,
                                TextLine.of(words.stream()
                                        .filter(word -> word.quarterTurns() == 0)
                                        .toList()))
                        .readAll());
    }

    /** Some tables rule only their headings. */
    private static boolean headsUnruledRows(PrintedTable table, List<PrintedTable> grids, List<TextLine> body) {
        double bottom = table.place().box().bottom();
        return table.texts().stream().flatMap(List::stream).noneMatch(CellTextPatterns::isFigure)
                && body.stream()
                        .filter(line -> line.baseline() > bottom && line.baseline() < bottom + 4 * line.size())
                        .filter(line -> grids.stream()
                                .noneMatch(grid -> grid.place().box().holdsCentreOf(line.box())))
                        .anyMatch(line -> GapSplitLine.of(line).holdsFigures());
    }

    private static List<PrintedTable> ruled(DocumentPage page, List<PageRectangle> rules, List<PrintedWord> words) {
        return RuledGrid.among(rules).stream()
                .flatMap(ruling -> RuledTableReader.read(page.number(), ruling, words).stream())
                .toList();
    }
}

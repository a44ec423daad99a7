package pl.tariffworkbench.analysis.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A table, or the part of one that a page holds.
 *
 * @param rows of equal length; a cell that spans rows or columns stands in each of them
 * @param caption the lines of text just above it, from the top down
 * @param continues whether it carries on the table before it
 * @param place what it covers of its page
 */
public record PrintedTable(List<List<PrintedCell>> rows, List<String> caption, boolean continues, PageRegion place) {

    public PrintedTable {
        rows = rows.stream().map(List::copyOf).toList();
        caption = List.copyOf(caption);
    }

    public PrintedTable(List<List<PrintedCell>> rows, List<String> caption, boolean continues) {
        this(
                rows,
                caption,
                continues,
                PageRegion.byPage(rows.stream().flatMap(List::stream).map(PrintedCell::place))
                        .get(0));
    }

    /** Leaves out the rows and columns that have no text of their own. Empty if fewer than two columns remain. */
    public static Optional<PrintedTable> of(List<List<PrintedCell>> grid) {
        List<List<PrintedCell>> columns = withOwnText(transposed(withOwnText(grid)));
        return columns.size() < 2
                ? Optional.empty()
                : Optional.of(new PrintedTable(transposed(columns), List.of(), false));
    }

    public int page() {
        return place.page();
    }

    public int width() {
        return rows.get(0).size();
    }

    public List<List<String>> texts() {
        return rows.stream()
                .map(row -> row.stream().map(PrintedCell::text).toList())
                .toList();
    }

    /** A row has no text of its own if each of its cells is empty or also stands in the row above. */
    private static List<List<PrintedCell>> withOwnText(List<List<PrintedCell>> rows) {
        List<List<PrintedCell>> kept = new ArrayList<>();
        for (List<PrintedCell> row : rows) {
            List<PrintedCell> above = kept.isEmpty() ? List.of() : kept.get(kept.size() - 1);
            if (row.stream().anyMatch(cell -> !cell.text().isEmpty() && !above.contains(cell))) {
                kept.add(row);
            }
        }
        return kept;
    }

    public static List<List<PrintedCell>> transposed(List<List<PrintedCell>> rows) {
        return IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).size())
                .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
                .toList();
    }
}

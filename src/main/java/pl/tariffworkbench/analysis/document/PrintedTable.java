package pl.tariffworkbench.analysis.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.value.Lists;

/**
 * A table, or the part of one that a page holds.
 *
 * @param rows of equal length; a cell that spans rows or columns is repeated in each of them
 * @param caption the lines of text just above it, from the top down
 * @param continues whether it continues the table on the page before
 * @param place its bounding box on the page
 */
public record PrintedTable(List<List<PrintedCell>> rows, List<String> caption, boolean continues, PageRegion place) {

    public PrintedTable {
        rows = rows.stream().map(List::copyOf).toList();
        caption = List.copyOf(caption);
    }

    /** Leaves out the rows and columns that have no text of their own. Empty if fewer than two columns remain. */
    public static Optional<PrintedTable> of(List<List<PrintedCell>> grid) {
        List<List<PrintedCell>> columns = withOwnText(Lists.transposed(withOwnText(grid)));
        if (columns.size() < 2) {
            return Optional.empty();
        }
        List<PageRegion> places =
                PageRegion.byPage(columns.stream().flatMap(List::stream).map(PrintedCell::place));
        return Optional.of(new PrintedTable(Lists.transposed(columns), List.of(), false, places.get(0)));
    }

    public int page() {
        return place.page();
    }

    public PageRectangle box() {
        return place.box();
    }

    public int width() {
        return rows.get(0).size();
    }

    public List<List<String>> texts() {
        return rows.stream().map(PrintedCell::textsOf).toList();
    }

    /** A row has no text of its own if each of its cells is empty or also stands in the row above. */
    private static List<List<PrintedCell>> withOwnText(List<List<PrintedCell>> rows) {
        List<List<PrintedCell>> kept = new ArrayList<>();
        for (List<PrintedCell> row : rows) {
            List<PrintedCell> above = kept.isEmpty() ? List.of() : Lists.last(kept);
            if (row.stream().anyMatch(cell -> !cell.text().isEmpty() && !above.contains(cell))) {
                kept.add(row);
            }
        }
        return kept;
    }
}

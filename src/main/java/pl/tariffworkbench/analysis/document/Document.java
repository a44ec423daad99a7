package pl.tariffworkbench.analysis.document;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A publication that has been read.
 *
 * @param body its lines in reading order, without page headers and footers
 */
public record Document(Format format, List<Page> pages, List<PlacedLine> body, List<PrintedTable> tables) {

    public enum Format {
        PDF,
        DOCX,
        XLSX,
        TEXT
    }

    public Document {
        pages = List.copyOf(pages);
        body = List.copyOf(body);
        tables = List.copyOf(tables);
    }

    /** The number counts from 1. */
    public Page page(int number) {
        return pages.get(number - 1);
    }

    /** False for a scan, even one that has a header or a page number stamped on it. */
    public boolean hasText() {
        return !body.isEmpty();
    }

    /** The numbers of the pages with no text, which are most often scans. */
    public List<Integer> pagesWithoutText() {
        Set<Integer> withText = body.stream().map(PlacedLine::page).collect(Collectors.toSet());
        return pages.stream()
                .map(Page::number)
                .filter(number -> !withText.contains(number))
                .toList();
    }

    /** The table that a line or a word lies in. */
    public Optional<PrintedTable> tableAt(PageRegion place) {
        return tables.stream()
                .filter(table ->
                        table.page() == place.page() && table.place().box().holdsCentreOf(place.box()))
                .findFirst();
    }
}

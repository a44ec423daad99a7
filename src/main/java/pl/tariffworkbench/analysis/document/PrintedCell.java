package pl.tariffworkbench.analysis.document;

import java.util.List;

/**
 * A cell of a printed table. Its text has no footnote marks or line breaks.
 *
 * @param inferred whether the text was copied from a neighbouring row, on the guess that the two cells are merged
 */
public record PrintedCell(String text, PageRegion place, boolean inferred) {

    public PrintedCell(String text, PageRegion place) {
        this(text, place, false);
    }

    public static List<String> textsOf(List<PrintedCell> cells) {
        return cells.stream().map(PrintedCell::text).toList();
    }

    public PrintedCell asInferred() {
        return new PrintedCell(text, place, true);
    }
}

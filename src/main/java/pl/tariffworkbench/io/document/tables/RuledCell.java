package pl.tariffworkbench.io.document.tables;

import java.util.List;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.analysis.document.PrintedWord;
import pl.tariffworkbench.analysis.document.TextLine;

/**
 * A cell as its borders enclose it, before any rows within it are told apart.
 *
 * @param lines from the top down
 */
public record RuledCell(PageRegion place, List<TextLine> lines) {

    /** Takes the words that lie in a place. Those of a turned heading are read in their own direction. */
    static RuledCell of(PageRegion place, List<PrintedWord> words) {
        List<PrintedWord> upright = place.box().wordsInside(words).stream()
                .map(PrintedWord::upright)
                .toList();
        return new RuledCell(place, TextLine.of(place.page(), upright));
    }

    List<String> texts() {
        return lines.stream().map(PrintedCellTextPatterns::plainText).toList();
    }

    PrintedCell whole() {
        return new PrintedCell(PrintedCellTextPatterns.joined(lines), place);
    }

    /** The cell of a text that has no borders round it. There must be at least one line. */
    static PrintedCell around(List<TextLine> lines) {
        PageRegion place =
                new PageRegion(lines.get(0).page(), TextLine.boxAround(lines).grownBy(1));
        return new RuledCell(place, lines).whole();
    }
}

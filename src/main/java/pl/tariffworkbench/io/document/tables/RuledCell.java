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
        List<PrintedWord> inside = words.stream()
                .filter(word -> place.box().holdsCentreOf(word.box()))
                .toList();
        return new RuledCell(
                place, TextLine.of(inside.stream().map(PrintedWord::upright).toList()));
    }

    List<String> texts() {
        return lines.stream().map(CellTextPatterns::of).toList();
    }

    PrintedCell whole() {
        return new PrintedCell(
                CellTextPatterns.joined(lines.stream().map(TextLine::text).toList()), place);
    }
}

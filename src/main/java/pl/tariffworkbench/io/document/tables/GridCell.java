package pl.tariffworkbench.io.document.tables;

import java.util.List;
import pl.tariffworkbench.analysis.document.Place;
import pl.tariffworkbench.analysis.document.PrintedCell;
import pl.tariffworkbench.analysis.document.TextLine;
import pl.tariffworkbench.analysis.document.Word;

/**
 * A cell as its borders enclose it, before any rows within it are told apart.
 *
 * @param lines from the top down
 */
public record GridCell(Place place, List<TextLine> lines) {

    /** Takes the words that lie in a place. Those of a turned heading are read in their own direction. */
    static GridCell of(Place place, List<Word> words) {
        List<Word> inside = words.stream()
                .filter(word -> place.box().holdsCentreOf(word.box()))
                .toList();
        return new GridCell(
                place, TextLine.of(inside.stream().map(Word::upright).toList()));
    }

    List<String> texts() {
        return lines.stream().map(CellTexts::of).toList();
    }

    PrintedCell whole() {
        return new PrintedCell(
                CellTexts.joined(lines.stream().map(TextLine::text).toList()), place);
    }
}

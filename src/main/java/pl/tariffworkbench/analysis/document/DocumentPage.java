package pl.tariffworkbench.analysis.document;

import java.util.List;

/**
 * A page, turned so that most of its text is upright. In a workbook each sheet is a page.
 *
 * @param number from 1
 * @param quarterTurns how far it was turned clockwise from the way that its file shows it
 * @param rulingLines the horizontal and vertical lines drawn on it, as rectangles of no thickness
 */
public record DocumentPage(
        int number,
        double width,
        double height,
        int quarterTurns,
        List<PrintedWord> words,
        List<PageRectangle> rulingLines) {

    public DocumentPage {
        words = List.copyOf(words);
        rulingLines = List.copyOf(rulingLines);
    }

    public List<TextLine> lines() {
        return TextLine.of(number, words);
    }
}

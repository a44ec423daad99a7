package pl.tariffworkbench.analysis.document;

/**
 * Printed characters with no space among them. Raised ones, such as a footnote mark, are Unicode superscripts.
 *
 * @param box one font size high, with the baseline at {@link #ASCENT} of that
 * @param quarterTurns how far the word is turned clockwise; 0 if it is upright
 */
public record PrintedWord(String text, PageRectangle box, int quarterTurns) {

    public static final double ASCENT = 0.8;

    /** The word as it lies when the page is turned so that it can be read. */
    public PrintedWord upright() {
        return quarterTurns == 0 ? this : new PrintedWord(text, box.turned(-quarterTurns), 0);
    }

    public double size() {
        return quarterTurns % 2 == 0 ? box.height() : box.width();
    }

    /** The y of the baseline. The word must be upright. */
    public double baseline() {
        return box.top() + ASCENT * box.height();
    }
}

package pl.tariffworkbench.analysis.document;

/** A line of a document, with the number of its page. */
public record PlacedLine(int page, TextLine line) {

    public String text() {
        return line.text();
    }

    public Place place() {
        return new Place(page, line.box());
    }
}

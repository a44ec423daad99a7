package pl.tariffworkbench.analysis.document;

import java.util.ArrayList;
import java.util.List;

/** A line of a document, with the number of its page. */
public record TextLineOnPage(int page, TextLine line) {

    public String text() {
        return line.text();
    }

    public PageRegion place() {
        return new PageRegion(page, line.box());
    }

    /** Whether the line begins above the place, or level with its top. */
    public boolean beginsBefore(PageRegion other) {
        return page < other.page()
                || (page == other.page() && line.box().top() <= other.box().top() + 1);
    }

    /** The place of the words that hold a stretch of the line's text. */
    public PageRegion placeOf(int from, int to) {
        List<PageRectangle> boxes = new ArrayList<>();
        int start = 0;
        for (PrintedWord word : line.words()) {
            int end = start + word.text().length();
            if (start < to && from < end) {
                boxes.add(word.box());
            }
            start = end + 1;
        }
        return new PageRegion(page, PageRectangle.around(boxes.stream()));
    }
}

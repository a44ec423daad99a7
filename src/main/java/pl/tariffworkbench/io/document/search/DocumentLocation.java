package pl.tariffworkbench.io.document.search;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.domain.value.Message;

/**
 * The page at which to open a document, and the regions to highlight.
 *
 * @param marks the regions to highlight; the first is scrolled into view
 * @param note why this is not exactly what was asked for; empty if it is
 */
public record DocumentLocation(int page, List<PageRegion> marks, Optional<Message> note) {

    public static final DocumentLocation START = ofPage(1);

    public DocumentLocation {
        marks = List.copyOf(marks);
    }

    /** The page of the first region. There must be at least one. */
    public static DocumentLocation of(List<PageRegion> marks) {
        return new DocumentLocation(marks.get(0).page(), marks, Optional.empty());
    }

    public static DocumentLocation ofPage(int page) {
        return new DocumentLocation(page, List.of(), Optional.empty());
    }

    public boolean isExact() {
        return note.isEmpty();
    }

    public DocumentLocation withNote(Message why) {
        return new DocumentLocation(page, marks, Optional.of(why));
    }
}

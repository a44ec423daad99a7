package pl.tariffworkbench.ui.document;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.document.DocumentPage;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.ParsedDocument;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.document.LoadedDocument;
import pl.tariffworkbench.io.document.pdf.PdfPageImage;
import pl.tariffworkbench.io.document.search.DocumentLocation;
import pl.tariffworkbench.ui.services.Jobs;
import pl.tariffworkbench.ui.services.LatestJob;

/** The state of a document pane: the current page, its highlights, the zoom and the text search. */
public final class DocumentPagesViewModel {

    private static final double ZOOM_STEP = 1.25;
    private static final double LEAST_ZOOM = 0.5;
    private static final double MOST_ZOOM = 4;

    /** The matches of the search, and the index of the current one. */
    record Matches(List<List<PageRegion>> all, int current) {}

    private record DrawRequest(int page, double scale) {}

    private final LoadedDocument document;
    private final LatestJob drawing;
    private final ObjectProperty<DocumentLocation> location = new SimpleObjectProperty<>(DocumentLocation.START);
    private final ObjectProperty<List<PageRegion>> outlines = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Matches> matches = new SimpleObjectProperty<>(new Matches(List.of(), 0));
    private final ObjectProperty<Optional<PdfPageImage>> image = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Double> zoom = new SimpleObjectProperty<>(1.0);
    private final StringProperty query = new SimpleStringProperty("");
    private Optional<DrawRequest> lastRequest = Optional.empty();

    public DocumentPagesViewModel(LoadedDocument document, Jobs jobs) {
        this.document = document;
        drawing = new LatestJob(jobs);
        query.subscribe((before, typed) -> search(typed));
    }

    public LoadedDocument document() {
        return document;
    }

    public ObservableValue<DocumentLocation> location() {
        return location;
    }

    public DocumentPage page() {
        return document.content().page(location.get().page());
    }

    /** Goes to a location. Showing the same one again still notifies the view, which scrolls back to it. */
    public void show(DocumentLocation wanted) {
        if (wanted.equals(location.get())) {
            turnTo(wanted.page());
        }
        location.set(wanted);
    }

    /**
     * Keeps the highlights when the page changes, since they may span pages. Turning to the current page clears them.
     */
    public void turnTo(int page) {
        int number = Math.max(1, Math.min(pageCount(), page));
        boolean stays = number == location.get().page();
        location.set(
                new DocumentLocation(number, stays ? List.of() : location.get().marks(), Optional.empty()));
    }

    /** Returns false, and stays, if there is no such page. */
    boolean turnBy(int pages) {
        int wanted = page().number() + pages;
        boolean exists = wanted >= 1 && wanted <= pageCount();
        if (exists) {
            turnTo(wanted);
        }
        return exists;
    }

    int pageCount() {
        return document.content().pages().size();
    }

    /** The frames round the table under review. Unlike highlights, they stay when the location changes. */
    public ObjectProperty<List<PageRegion>> outlines() {
        return outlines;
    }

    /** The zoom factor. At 1 the printed area fills the view's width. */
    ObservableValue<Double> zoom() {
        return zoom;
    }

    void zoomBy(int steps) {
        zoom.set(Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom.get() * Math.pow(ZOOM_STEP, steps))));
    }

    StringProperty query() {
        return query;
    }

    ObservableValue<Matches> matches() {
        return matches;
    }

    /** Goes to the next match (1) or the previous one (-1), wrapping round at either end. */
    void stepMatch(int direction) {
        List<List<PageRegion>> all = matches.get().all();
        if (!all.isEmpty()) {
            goToMatch(all, Math.floorMod(matches.get().current() + direction, all.size()));
        }
    }

    /** Whether pages are shown as images, as a PDF's are. Other formats are drawn from their typeset words. */
    boolean hasImages() {
        return document.content().format() == ParsedDocument.Format.PDF;
    }

    /** The last page that was drawn, which need not be the one in view. */
    ObservableValue<Optional<PdfPageImage>> image() {
        return image;
    }

    /** Draws the current page's image in the background. The scale is in pixels per point. */
    void draw(double scale) {
        DrawRequest wanted = new DrawRequest(page().number(), scale);
        if (hasImages() && !lastRequest.equals(Optional.of(wanted))) {
            lastRequest = Optional.of(wanted);
            drawing.startWhenFree(
                    Message.of("document.drawing", wanted.page()),
                    progress -> document.draw(wanted.page(), scale),
                    drawn -> image.set(Optional.of(drawn)));
        }
    }

    public void close() {
        drawing.close();
    }

    private void search(String typed) {
        List<List<PageRegion>> all = document.search(typed);
        if (all.isEmpty()) {
            matches.set(new Matches(all, 0));
            turnTo(page().number());
            return;
        }
        int fromHere = IntStream.range(0, all.size())
                .filter(index -> all.get(index).get(0).page() >= page().number())
                .findFirst()
                .orElse(0);
        goToMatch(all, fromHere);
    }

    private void goToMatch(List<List<PageRegion>> all, int index) {
        matches.set(new Matches(all, index));
        show(DocumentLocation.of(all.get(index)));
    }
}

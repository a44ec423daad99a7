package pl.tariffworkbench.analysis.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A rectangle on a numbered page. Pages count from 1. */
public record PageRegion(int page, PageRectangle box) {

    /** For a figure of which only the page is known. */
    public static PageRegion somewhereOn(int page) {
        return new PageRegion(page, PageRectangle.EMPTY);
    }

    public boolean isWholePage() {
        return box.equals(PageRectangle.EMPTY);
    }

    public boolean holdsCentreOf(PageRegion other) {
        return page == other.page && box.holdsCentreOf(other.box);
    }

    /** The bounding box of the regions on each page, in the order in which the pages first occur. */
    public static List<PageRegion> byPage(Stream<PageRegion> places) {
        Map<Integer, PageRectangle> boxes = new LinkedHashMap<>();
        places.forEach(place -> boxes.merge(place.page(), place.box(), PageRectangle::union));
        return boxes.entrySet().stream()
                .map(page -> new PageRegion(page.getKey(), page.getValue()))
                .toList();
    }
}

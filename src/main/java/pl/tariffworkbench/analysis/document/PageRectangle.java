package pl.tariffworkbench.analysis.document;

import java.util.List;
import java.util.stream.Stream;

/** A rectangle on a page, in points from the page's top left corner. */
public record PageRectangle(double left, double top, double right, double bottom) {

    public static final PageRectangle EMPTY = new PageRectangle(0, 0, 0, 0);

    public static PageRectangle between(double x1, double y1, double x2, double y2) {
        return new PageRectangle(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
    }

    /** The smallest box that holds them all. There must be at least one. */
    public static PageRectangle around(Stream<PageRectangle> boxes) {
        return boxes.reduce(PageRectangle::union).orElseThrow();
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public double centreX() {
        return (left + right) / 2;
    }

    public double centreY() {
        return (top + bottom) / 2;
    }

    public PageRectangle union(PageRectangle other) {
        return new PageRectangle(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    public PageRectangle grownBy(double margin) {
        return new PageRectangle(left - margin, top - margin, right + margin, bottom + margin);
    }

    /** A box with this one's left and right edges, and the other's top and bottom. */
    public PageRectangle levelWith(PageRectangle other) {
        return new PageRectangle(left, other.top, right, other.bottom);
    }

    public boolean contains(double x, double y) {
        return x >= left && x < right && y >= top && y < bottom;
    }

    public boolean holdsCentreOf(PageRectangle other) {
        return contains(other.centreX(), other.centreY());
    }

    /** The words whose centres it holds. */
    public List<PrintedWord> wordsInside(List<PrintedWord> words) {
        return words.stream().filter(word -> holdsCentreOf(word.box())).toList();
    }

    public boolean touches(PageRectangle other) {
        return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
    }

    /** The horizontal overlap of the two. A negative result is the gap between them. */
    public double overlapX(PageRectangle other) {
        return Math.min(right, other.right) - Math.max(left, other.left);
    }

    /** The box once the page has been turned clockwise about its origin. */
    public PageRectangle turned(int quarterTurns) {
        return switch (Math.floorMod(quarterTurns, 4)) {
            case 1 -> new PageRectangle(-bottom, left, -top, right);
            case 2 -> new PageRectangle(-right, -bottom, -left, -top);
            case 3 -> new PageRectangle(top, -right, bottom, -left);
            default -> this;
        };
    }

    public PageRectangle moved(double x, double y) {
        return new PageRectangle(left + x, top + y, right + x, bottom + y);
    }

    public PageRectangle scaled(double factor) {
        return new PageRectangle(left * factor, top * factor, right * factor, bottom * factor);
    }
}

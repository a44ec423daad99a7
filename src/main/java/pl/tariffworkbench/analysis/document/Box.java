package pl.tariffworkbench.analysis.document;

import java.util.stream.Stream;

/** A rectangle on a page, in points from the page's top left corner. */
public record Box(double left, double top, double right, double bottom) {

    public static Box between(double x1, double y1, double x2, double y2) {
        return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
    }

    /** The smallest box that holds them all. There must be at least one. */
    public static Box around(Stream<Box> boxes) {
        return boxes.reduce(Box::union).orElseThrow();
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

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    public Box grownBy(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    public boolean contains(double x, double y) {
        return x >= left && x < right && y >= top && y < bottom;
    }

    public boolean holdsCentreOf(Box other) {
        return contains(other.centreX(), other.centreY());
    }

    public boolean touches(Box other) {
        return left <= other.right && other.left <= right && top <= other.bottom && other.top <= bottom;
    }

    /** The width that the two share; below zero, the gap between them. */
    public double overlapX(Box other) {
        return Math.min(right, other.right) - Math.max(left, other.left);
    }

    /** The box once the page has been turned clockwise about its origin. */
    public Box turned(int quarterTurns) {
        return switch (Math.floorMod(quarterTurns, 4)) {
            case 1 -> new Box(-bottom, left, -top, right);
            case 2 -> new Box(-right, -bottom, -left, -top);
            case 3 -> new Box(top, -right, bottom, -left);
            default -> this;
        };
    }

    public Box moved(double x, double y) {
        return new Box(left + x, top + y, right + x, bottom + y);
    }
}

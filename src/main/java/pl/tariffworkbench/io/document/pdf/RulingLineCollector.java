package pl.tariffworkbench.io.document.pdf;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.domain.value.Lists;

/** Gathers a page's ruling lines, which are drawn as strokes, as thin filled rectangles, or as thin strips of a gradient. */
final class RulingLineCollector {

    /** In points. */
    private static final double THICKEST = 3.2;

    private static final double STRAIGHT = 0.7;
    private static final double SHORTEST = 1.5;
    private static final int CORNERS_OF_CLOSED_RECTANGLE = 6;

    /** A page with more shapes is taken for an illustration, and the rest are ignored. */
    private static final int MOST_SHAPES = 30_000;

    private record Fill(PageRectangle box, String colour) {}

    private final List<List<Point2D>> path = new ArrayList<>();
    private final List<PageRectangle> rulingLines = new ArrayList<>();
    private final List<Fill> thinFills = new ArrayList<>();
    private final List<PageRectangle> thinClips = new ArrayList<>();
    private final Map<String, List<PageRectangle>> shadingByColour = new HashMap<>();
    private int shapes;

    void moveTo(Point2D point) {
        if (shapes++ < MOST_SHAPES) {
            path.add(new ArrayList<>(List.of(point)));
        }
    }

    void lineTo(Point2D point) {
        if (!path.isEmpty() && shapes < MOST_SHAPES) {
            Lists.last(path).add(point);
        }
    }

    void closePath() {
        if (!path.isEmpty()) {
            lineTo(Lists.last(path).get(0));
        }
    }

    void dropPath() {
        path.clear();
    }

    void stroke() {
        path.forEach(this::addStraightSegments);
        dropPath();
    }

    private void addStraightSegments(List<Point2D> points) {
        for (int i = 1; i < points.size(); i++) {
            PageRectangle segment = between(points.get(i - 1), points.get(i));
            if (thickness(segment) < STRAIGHT) {
                addRulingLine(segment);
            }
        }
    }

    void fill(String colour) {
        for (List<Point2D> points : path) {
            PageRectangle box = around(points);
            if (points.size() < 4) {
                continue;
            }
            if (thickness(box) <= THICKEST) {
                thinFills.add(new Fill(box, colour));
            } else if (points.size() > CORNERS_OF_CLOSED_RECTANGLE) {
                // Borders that meet may be one outline.
                addStraightSegments(points);
            } else {
                shadingByColour
                        .computeIfAbsent(colour, unused -> new ArrayList<>())
                        .add(box.grownBy(0.1));
            }
        }
        dropPath();
    }

    /** The path becomes the clip. Only a thin one matters, since whatever fills it shows as a line. */
    void clip() {
        path.stream()
                .map(RulingLineCollector::around)
                .filter(box -> thickness(box) <= THICKEST)
                .forEach(thinClips::add);
    }

    void fillClip() {
        thinClips.forEach(this::addRulingLine);
    }

    void dropClip() {
        thinClips.clear();
    }

    void image(Point2D corner, Point2D opposite) {
        if (thickness(between(corner, opposite)) <= THICKEST) {
            addRulingLine(between(corner, opposite));
        }
    }

    /**
     * The ruling lines. Thin fills that touch shading of their colour are left out: Word shades a cell's margins with
     * them.
     */
    List<PageRectangle> finish() {
        for (Fill fill : thinFills) {
            boolean isShading = shadingByColour.getOrDefault(fill.colour(), List.of()).stream()
                    .anyMatch(shading -> shading.touches(fill.box()) && !isBlack(fill.colour()));
            if (!isShading) {
                addRulingLine(fill.box());
            }
        }
        return rulingLines;
    }

    private static boolean isBlack(String colour) {
        return Set.of("[0.0]", "[0.0, 0.0, 0.0]", "[0.0, 0.0, 0.0, 1.0]").contains(colour);
    }

    private void addRulingLine(PageRectangle box) {
        if (Math.max(box.width(), box.height()) >= SHORTEST) {
            rulingLines.add(
                    box.width() > box.height()
                            ? new PageRectangle(box.left(), box.centreY(), box.right(), box.centreY())
                            : new PageRectangle(box.centreX(), box.top(), box.centreX(), box.bottom()));
        }
    }

    private static double thickness(PageRectangle box) {
        return Math.min(box.width(), box.height());
    }

    private static PageRectangle around(List<Point2D> points) {
        return PageRectangle.around(points.stream().map(point -> between(point, point)));
    }

    private static PageRectangle between(Point2D from, Point2D to) {
        return PageRectangle.between(from.getX(), from.getY(), to.getX(), to.getY());
    }
}

package pl.tariffworkbench.ui.picture;

import static pl.tariffworkbench.ui.picture.DrawingSurface.FAINT;
import static pl.tariffworkbench.ui.picture.DrawingSurface.HEIGHT;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.PLAIN;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.STRONG;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.TITLE;
import static pl.tariffworkbench.ui.picture.DrawingSurface.WIDTH;
import static pl.tariffworkbench.ui.picture.DrawingSurface.series;
import static pl.tariffworkbench.ui.picture.DrawingSurface.toDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.CubicCurveTo;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import pl.tariffworkbench.analysis.learn.picture.EntryAllocationPicture;
import pl.tariffworkbench.analysis.learn.picture.EntryAllocationPicture.End;
import pl.tariffworkbench.analysis.learn.picture.EntryAllocationPicture.Flow;
import pl.tariffworkbench.text.Texts;

/** Draws a Sankey diagram: a ribbon from each entry point to each shipper, as thick as the gas allocated. */
record EntryAllocationDrawing(EntryAllocationPicture picture, DrawingSurface surface) implements PictureDrawing {
    private static final double LEFT = 190;
    private static final double RIGHT = WIDTH - LEFT;
    private static final double POST = 14;
    private static final double TOP = 34;
    private static final double ALL_GAPS = 44;
    private static final double THINNEST_LABELLED = 17;

    @Override
    public void draw() {
        Texts texts = surface.texts();
        double[] atPoints = sizes(picture.points(), Flow::point);
        double[] atShippers = sizes(picture.shippers(), Flow::shipper);
        double largest = Math.max(
                DoubleStream.of(atPoints).sum(), DoubleStream.of(atShippers).sum());
        double scale = largest == 0 ? 0 : (HEIGHT - TOP - ALL_GAPS - 10) / largest;

        surface.left(texts.get("picture.flows.points"), 0, 12, 400, PLAIN, FAINT);
        surface.right(texts.get("picture.flows.shippers"), WIDTH, 12, 400, PLAIN, FAINT);
        double[] leftEdges = drawEnds(picture.points(), atPoints, scale, true);
        double[] rightEdges = drawEnds(picture.shippers(), atShippers, scale, false);

        List<Runnable> labels = new ArrayList<>();
        for (Flow flow : picture.flows()) {
            double thickness = toDouble(flow.quantity().value()) * scale;
            double from = leftEdges[flow.point()];
            ribbon(from, rightEdges[flow.shipper()], thickness, series(flow.shipper()));
            leftEdges[flow.point()] += thickness;
            rightEdges[flow.shipper()] += thickness;
            if (thickness >= THINNEST_LABELLED) {
                String label = picture.shippers().get(flow.shipper()).name() + ": "
                        + surface.revealed(texts.quantity(flow.quantity()), flow.keys());
                String highlight = surface.highlight(flow.keys());
                labels.add(() -> surface.left(label, LEFT + POST + 8, from + thickness / 2, 220, STRONG, highlight));
            }
        }
        labels.forEach(Runnable::run);
    }

    /** The size of each point or shipper: its own quantity or the sum of its flows, whichever is more. */
    private double[] sizes(List<End> ends, ToIntFunction<Flow> endOf) {
        double[] sizes = new double[ends.size()];
        for (Flow flow : picture.flows()) {
            sizes[endOf.applyAsInt(flow)] += toDouble(flow.quantity().value());
        }
        Arrays.setAll(
                sizes, i -> Math.max(sizes[i], toDouble(ends.get(i).quantity().value())));
        return sizes;
    }

    /** Draws the points or the shippers, and returns the y of the top of each. */
    private double[] drawEnds(List<End> ends, double[] sizes, double scale, boolean points) {
        double[] tops = new double[ends.size()];
        double gap = ALL_GAPS / Math.max(1, ends.size() - 1);
        double y = TOP;
        for (int i = 0; i < ends.size(); i++) {
            double height = sizes[i] * scale;
            tops[i] = y;
            End end = ends.get(i);
            surface.box(points ? LEFT : RIGHT - POST, y, POST, Math.max(2, height), points ? "fill-ink" : series(i));
            String label = end.name() + ": " + surface.texts().quantity(end.quantity());
            if (height + gap >= THINNEST_LABELLED && points) {
                surface.right(label, LEFT - 10, y + height / 2, LEFT - 10, TITLE);
            } else if (height + gap >= THINNEST_LABELLED) {
                surface.left(label, RIGHT + 10, y + height / 2, LEFT - 10, TITLE);
            }
            y += height + gap;
        }
        return tops;
    }

    private void ribbon(double from, double to, double thickness, String colour) {
        double start = LEFT + POST;
        double end = RIGHT - POST;
        // The bend comes late, which leaves a straight stretch for the label.
        double bend = start + (end - start) * 0.65;
        Path ribbon = new Path(
                new MoveTo(start, from),
                new CubicCurveTo(bend, from, bend, to, end, to),
                new LineTo(end, to + thickness),
                new CubicCurveTo(bend, to + thickness, bend, from + thickness, start, from + thickness),
                new ClosePath());
        surface.add(ribbon, colour, "ribbon");
    }
}

package pl.tariffworkbench.ui.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.CubicCurveTo;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import pl.tariffworkbench.analysis.learn.picture.EntryAllocationPicture;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.picture.DrawingSurface.Lettering;

/** Ribbons from entry points to shippers, as wide as the gas that they carry. */
final class EntryAllocationDrawing {
    private static final double LEFT = 190;
    private static final double RIGHT = DrawingSurface.WIDTH - LEFT;
    private static final double POST = 14;
    private static final double TOP = 34;
    private static final double ALL_GAPS = 44;
    private static final double THINNEST_LABELLED = 17;

    private final EntryAllocationPicture flows;
    private final DrawingSurface surface;
    private final Texts texts;

    EntryAllocationDrawing(EntryAllocationPicture flows, DrawingSurface surface) {
        this.flows = flows;
        this.surface = surface;
        this.texts = surface.texts();
    }

    void draw() {
        double[] atPoints = sizes(flows.points(), EntryAllocationPicture.Flow::point);
        double[] atShippers = sizes(flows.shippers(), EntryAllocationPicture.Flow::shipper);
        double largest = Math.max(
                DoubleStream.of(atPoints).sum(), DoubleStream.of(atShippers).sum());
        double scale = largest == 0 ? 0 : (DrawingSurface.HEIGHT - TOP - ALL_GAPS - 10) / largest;

        surface.left(texts.get("picture.flows.points"), 0, 12, 400, Lettering.PLAIN, "faint");
        surface.right(texts.get("picture.flows.shippers"), DrawingSurface.WIDTH, 12, 400, Lettering.PLAIN, "faint");
        double[] leftEdges = drawEnds(flows.points(), atPoints, scale, true);
        double[] rightEdges = drawEnds(flows.shippers(), atShippers, scale, false);

        List<Runnable> labels = new ArrayList<>();
        for (EntryAllocationPicture.Flow flow : flows.flows()) {
            double thickness = DrawingSurface.size(flow.quantity().value()) * scale;
            double from = leftEdges[flow.point()];
            ribbon(from, rightEdges[flow.shipper()], thickness, DrawingSurface.series(flow.shipper()));
            leftEdges[flow.point()] += thickness;
            rightEdges[flow.shipper()] += thickness;
            if (thickness >= THINNEST_LABELLED) {
                String label = flows.shippers().get(flow.shipper()).name() + ": "
                        + surface.revealed(texts.quantity(flow.quantity()), flow.sources());
                labels.add(() -> surface.left(
                        label,
                        LEFT + POST + 8,
                        from + thickness / 2,
                        220,
                        Lettering.STRONG,
                        surface.highlight(flow.sources())));
            }
        }
        labels.forEach(Runnable::run);
    }

    /** An end is as tall as its own quantity or as its ribbons, whichever is more. */
    private double[] sizes(List<EntryAllocationPicture.End> ends, ToIntFunction<EntryAllocationPicture.Flow> endOf) {
        double[] carried = new double[ends.size()];
        flows.flows()
                .forEach(flow -> carried[endOf.applyAsInt(flow)] +=
                        DrawingSurface.size(flow.quantity().value()));
        return IntStream.range(0, ends.size())
                .mapToDouble(i -> Math.max(
                        carried[i], DrawingSurface.size(ends.get(i).quantity().value())))
                .toArray();
    }

    /** Returns the top of each. */
    private double[] drawEnds(List<EntryAllocationPicture.End> ends, double[] sizes, double scale, boolean points) {
        double[] tops = new double[ends.size()];
        double gap = ALL_GAPS / Math.max(1, ends.size() - 1);
        double y = TOP;
        for (int i = 0; i < ends.size(); i++) {
            double height = sizes[i] * scale;
            tops[i] = y;
            surface.box(
                    points ? LEFT : RIGHT - POST,
                    y,
                    POST,
                    Math.max(2, height),
                    points ? "fill-ink" : DrawingSurface.series(i));
            String label =
                    ends.get(i).name() + ": " + texts.quantity(ends.get(i).quantity());
            if (height + gap >= THINNEST_LABELLED && points) {
                surface.right(label, LEFT - 10, y + height / 2, LEFT - 10, Lettering.TITLE);
            } else if (height + gap >= THINNEST_LABELLED) {
                surface.left(label, RIGHT + 10, y + height / 2, LEFT - 10, Lettering.TITLE);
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

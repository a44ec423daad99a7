package pl.tariffworkbench.ui.whatif;

import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.whatif.CurveCrossing;
import pl.tariffworkbench.analysis.whatif.Sweep;
import pl.tariffworkbench.analysis.whatif.SweepRangeWithSameMessage;
import pl.tariffworkbench.analysis.whatif.WhatIfMeasure;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.Charts;
import pl.tariffworkbench.ui.screen.ViewContext;

/**
 * A sweep's chart: a line for each variant, broken and shaded where the tariff refuses, with a ring at each crossing.
 */
final class SweepChart extends LineChart<Number, Number> {
    private static final double DOT_RADIUS = 2.5;
    private static final double RING_RADIUS = 7;
    private static final double BAND_HEIGHT = 5;
    private static final int MOST_DOTTED_POINTS = 60;
    private static final int POINTER_OFFSET = 16;

    private final Texts texts;
    private final SweepChartAxis xAxis;
    private final NumberAxis yAxis;
    private final Group marks = new Group();
    private final Tooltip readout = new Tooltip();
    private @Nullable Sweep sweep;
    private List<CurveCrossing> crossings = List.of();
    private List<SweepRangeWithSameMessage> ranges = List.of();

    SweepChart(ViewContext context) {
        this(new SweepChartAxis(context.texts()), Charts.numberAxis(context.texts()), context);
    }

    private SweepChart(SweepChartAxis xAxis, NumberAxis yAxis, ViewContext context) {
        super(xAxis, yAxis);
        this.texts = context.texts();
        this.xAxis = xAxis;
        this.yAxis = yAxis;
        getStyleClass().add("sweep-chart");
        setAnimated(false);
        setCreateSymbols(false);
        setAxisSortingPolicy(SortingPolicy.NONE);
        setVerticalZeroLineVisible(false);
        yAxis.setForceZeroInRange(false);
        marks.setManaged(false);
        getPlotChildren().add(marks);
        setOnMouseMoved(this::showReadout);
        setOnMouseExited(event -> readout.hide());
        setOnMousePressed(event -> readout.hide());
        sceneProperty().subscribe(readout::hide);
        Charts.offerAsPicture(this, context.text("study.sweep"), context);
    }

    /** The sweep must have a measure and some positions. */
    void show(Sweep newSweep) {
        sweep = newSweep;
        crossings = newSweep.crossings();
        ranges = newSweep.ranges();
        WhatIfMeasure measure = newSweep.measure().orElseThrow();
        xAxis.show(newSweep);
        yAxis.setLabel(texts.withUnit(measure.label(), measure.unit()));

        int curves = newSweep.curves().size();
        getData().remove(Math.min(curves, getData().size()), getData().size());
        for (int curve = 0; curve < curves; curve++) {
            if (curve == getData().size()) {
                getData().add(new Series<>());
            }
            getData().get(curve).setName(texts.of(newSweep.curves().get(curve).name()));
            getData().get(curve).getData().setAll(extremesOf(newSweep, curve));
        }
        requestChartLayout();
    }

    /** The series only set the range of the axis. Their lines are drawn here, since a series cannot have gaps. */
    private static List<Data<Number, Number>> extremesOf(Sweep sweep, int curve) {
        BigDecimal anyPosition = sweep.positions().get(0);
        List<BigDecimal> amounts = IntStream.range(0, sweep.positions().size())
                .mapToObj(point -> sweep.amount(curve, point))
                .flatMap(Optional::stream)
                .toList();
        return amounts.isEmpty()
                ? List.of()
                : List.of(
                        new Data<>(anyPosition, Collections.min(amounts)),
                        new Data<>(anyPosition, Collections.max(amounts)));
    }

    @Override
    protected void layoutPlotChildren() {
        Sweep shown = sweep;
        if (shown == null) {
            return;
        }
        List<Node> drawn = new ArrayList<>();
        ranges.forEach(range -> drawn.addAll(shade(shown, range)));
        double now = xAxis.getDisplayPosition(shown.swept().current());
        drawn.add(styled(new Line(now, 0, now, yAxis.getHeight()), "present"));
        for (int curve = 0; curve < shown.curves().size(); curve++) {
            drawCurve(shown, curve, drawn);
        }
        for (CurveCrossing crossing : crossings) {
            double x = xAxis.getDisplayPosition(crossing.position());
            drawn.add(styled(new Circle(x, yAxis.getDisplayPosition(crossing.amount()), RING_RADIUS), "crossing"));
        }
        marks.getChildren().setAll(drawn);
        marks.toFront();
        // Nodes added during layout would otherwise be drawn unstyled for one frame.
        marks.applyCss();
    }

    private void drawCurve(Sweep shown, int curve, List<Node> drawn) {
        List<PathElement> path = new ArrayList<>();
        int points = shown.positions().size();
        for (int point = 0; point < points; point++) {
            Optional<BigDecimal> amount = shown.amount(curve, point);
            if (amount.isPresent()) {
                double x = xOf(shown, point);
                double y = yAxis.getDisplayPosition(amount.get());
                boolean starts = point == 0 || shown.amount(curve, point - 1).isEmpty();
                path.add(starts ? new MoveTo(x, y) : new LineTo(x, y));
                if (starts || points <= MOST_DOTTED_POINTS) {
                    drawn.add(styled(new Circle(x, y, DOT_RADIUS), "dot", "variant-" + curve));
                }
            }
        }
        ((Path) getData().get(curve).getNode()).getElements().setAll(path);
    }

    /** A translucent fill over the plot, and along its top a band in the colour of the variant that is refused. */
    private List<Node> shade(Sweep shown, SweepRangeWithSameMessage range) {
        int last = shown.positions().size() - 1;
        double left = range.first() == 0 ? 0 : (xOf(shown, range.first() - 1) + xOf(shown, range.first())) / 2;
        double right =
                range.last() == last ? xAxis.getWidth() : (xOf(shown, range.last()) + xOf(shown, range.last() + 1)) / 2;
        Text caption = styled(new Text(texts.get("study.refusedShort")), "refused-caption");
        caption.relocate(left + BAND_HEIGHT, BAND_HEIGHT * (shown.curves().size() + 1));
        caption.setVisible(caption.getLayoutBounds().getWidth() + BAND_HEIGHT < right - left
                && ranges.stream().limit(ranges.indexOf(range)).noneMatch(range::overlaps));

        List<Node> nodes = new ArrayList<>(
                List.of(styled(new Rectangle(left, 0, right - left, yAxis.getHeight()), "refused"), caption));
        for (int curve : range.curves()) {
            Rectangle band = new Rectangle(left, curve * BAND_HEIGHT, right - left, BAND_HEIGHT);
            nodes.add(styled(band, "dot", "variant-" + curve));
        }
        return nodes;
    }

    private double xOf(Sweep shown, int point) {
        return xAxis.getDisplayPosition(shown.positions().get(point));
    }

    private void showReadout(MouseEvent event) {
        Sweep shown = sweep;
        double x = xAxis.sceneToLocal(event.getSceneX(), 0).getX();
        if (shown == null || x < 0 || x > xAxis.getWidth()) {
            readout.hide();
            return;
        }
        int point = IntStream.range(0, shown.positions().size())
                .boxed()
                .min(Comparator.comparingDouble(index -> Math.abs(xOf(shown, index) - x)))
                .orElseThrow();
        List<Message> lines = new ArrayList<>();
        lines.add(Message.of("study.labelled", shown.swept().label(), shown.describe(point)));
        for (int curve = 0; curve < shown.curves().size(); curve++) {
            String amount = shown.amount(curve, point)
                    .map(shown.measure().orElseThrow()::quantity)
                    .map(texts::quantity)
                    .orElse(texts.get("study.refusedShort"));
            lines.add(Message.of("study.labelled", shown.curves().get(curve).name(), amount));
        }
        readout.setText(texts.join("\n", lines));
        readout.show(this, event.getScreenX() + POINTER_OFFSET, event.getScreenY() + POINTER_OFFSET);
    }
}

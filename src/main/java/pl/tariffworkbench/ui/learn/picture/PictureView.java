package pl.tariffworkbench.ui.learn.picture;

import java.util.Optional;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;
import pl.tariffworkbench.analysis.learn.picture.Bands;
import pl.tariffworkbench.analysis.learn.picture.Bars;
import pl.tariffworkbench.analysis.learn.picture.Columns;
import pl.tariffworkbench.analysis.learn.picture.Corridor;
import pl.tariffworkbench.analysis.learn.picture.Flows;
import pl.tariffworkbench.analysis.learn.picture.Overrun;
import pl.tariffworkbench.analysis.learn.picture.Picture;
import pl.tariffworkbench.analysis.learn.picture.Schedule;
import pl.tariffworkbench.analysis.learn.picture.Timeline;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.Charts;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.ViewContext;

/** A lesson's picture, as large as its room allows. It can be copied or saved, as any chart can. */
public final class PictureView extends Region {
    private static final double MARGIN = 8;

    private final Texts texts;
    private final Scale scale = new Scale();
    private Optional<? extends Picture> shown = Optional.empty();
    private boolean shownWithResults;
    private Sketch sketch;

    public PictureView(ViewContext context) {
        this.texts = context.texts();
        this.sketch = new Sketch(texts, false);
        setId("picture");
        setMinSize(0, 0);
        setPrefSize(Sketch.WIDTH, Sketch.HEIGHT);
        getStylesheets().add(Nodes.stylesheet("picture.css"));
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        Charts.offerAsPicture(this, context.text("picture.name"), context);
    }

    public void show(Optional<? extends Picture> picture, boolean withResults) {
        if (picture.equals(shown)
                && withResults == shownWithResults
                && !getChildren().isEmpty()) {
            return;
        }
        shown = picture;
        shownWithResults = withResults;
        sketch = new Sketch(texts, withResults);
        picture.ifPresentOrElse(
                this::draw,
                () -> sketch.centred(
                        texts.get("picture.none"),
                        Sketch.WIDTH / 2,
                        Sketch.HEIGHT / 2,
                        Sketch.WIDTH,
                        Sketch.Lettering.PLAIN,
                        "faint"));
        sketch.getTransforms().setAll(scale);
        setAccessibleText(sketch.description());
        getChildren().setAll(sketch);
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        double factor = Math.max(
                0.1, Math.min((getWidth() - 2 * MARGIN) / Sketch.WIDTH, (getHeight() - 2 * MARGIN) / Sketch.HEIGHT));
        scale.setX(factor);
        scale.setY(factor);
        sketch.relocate((getWidth() - Sketch.WIDTH * factor) / 2, (getHeight() - Sketch.HEIGHT * factor) / 2);
    }

    private void draw(Picture picture) {
        if (picture instanceof Timeline timeline) {
            new TimelineDrawing(timeline, sketch).draw();
        } else if (picture instanceof Schedule schedule) {
            ScheduleDrawing.draw(schedule, sketch);
        } else if (picture instanceof Bands bands) {
            BandsDrawing.draw(bands, sketch);
        } else if (picture instanceof Corridor corridor) {
            CorridorDrawing.draw(corridor, sketch);
        } else if (picture instanceof Flows flows) {
            new FlowsDrawing(flows, sketch).draw();
        } else if (picture instanceof Columns columns) {
            ColumnsDrawing.draw(columns, sketch);
        } else if (picture instanceof Overrun overrun) {
            OverrunDrawing.draw(overrun, sketch);
        } else if (picture instanceof Bars bars) {
            new BarsDrawing(bars, sketch).draw();
        }
    }
}

package pl.tariffworkbench.ui.picture;

import java.util.Optional;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;
import pl.tariffworkbench.analysis.learn.picture.BandsPicture;
import pl.tariffworkbench.analysis.learn.picture.BarsPicture;
import pl.tariffworkbench.analysis.learn.picture.ColumnsPicture;
import pl.tariffworkbench.analysis.learn.picture.CorridorPicture;
import pl.tariffworkbench.analysis.learn.picture.FlowsPicture;
import pl.tariffworkbench.analysis.learn.picture.OverrunPicture;
import pl.tariffworkbench.analysis.learn.picture.Picture;
import pl.tariffworkbench.analysis.learn.picture.SchedulePicture;
import pl.tariffworkbench.analysis.learn.picture.TimelinePicture;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.Charts;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A lesson's picture, as large as its room allows. It can be copied or saved, as any chart can. */
public final class PictureView extends Region {
    private static final double MARGIN = 8;

    private final Texts texts;
    private final Scale scale = new Scale();
    private Optional<? extends Picture> shown = Optional.empty();
    private boolean shownWithResults;
    private DrawingSurface sketch;

    public PictureView(ViewContext context) {
        this.texts = context.texts();
        this.sketch = new DrawingSurface(texts, false);
        setId("picture");
        setMinSize(0, 0);
        setPrefSize(DrawingSurface.WIDTH, DrawingSurface.HEIGHT);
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
        sketch = new DrawingSurface(texts, withResults);
        picture.ifPresentOrElse(
                this::draw,
                () -> sketch.centred(
                        texts.get("picture.none"),
                        DrawingSurface.WIDTH / 2,
                        DrawingSurface.HEIGHT / 2,
                        DrawingSurface.WIDTH,
                        DrawingSurface.Lettering.PLAIN,
                        "faint"));
        sketch.getTransforms().setAll(scale);
        setAccessibleText(sketch.description());
        getChildren().setAll(sketch);
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        double factor = Math.max(
                0.1,
                Math.min(
                        (getWidth() - 2 * MARGIN) / DrawingSurface.WIDTH,
                        (getHeight() - 2 * MARGIN) / DrawingSurface.HEIGHT));
        scale.setX(factor);
        scale.setY(factor);
        sketch.relocate(
                (getWidth() - DrawingSurface.WIDTH * factor) / 2, (getHeight() - DrawingSurface.HEIGHT * factor) / 2);
    }

    private void draw(Picture picture) {
        if (picture instanceof TimelinePicture timeline) {
            new TimelineDrawing(timeline, sketch).draw();
        } else if (picture instanceof SchedulePicture schedule) {
            ScheduleDrawing.draw(schedule, sketch);
        } else if (picture instanceof BandsPicture bands) {
            BandsDrawing.draw(bands, sketch);
        } else if (picture instanceof CorridorPicture corridor) {
            CorridorDrawing.draw(corridor, sketch);
        } else if (picture instanceof FlowsPicture flows) {
            new FlowsDrawing(flows, sketch).draw();
        } else if (picture instanceof ColumnsPicture columns) {
            ColumnsDrawing.draw(columns, sketch);
        } else if (picture instanceof OverrunPicture overrun) {
            OverrunDrawing.draw(overrun, sketch);
        } else if (picture instanceof BarsPicture bars) {
            new BarsDrawing(bars, sketch).draw();
        }
    }
}

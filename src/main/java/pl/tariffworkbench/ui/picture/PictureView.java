package pl.tariffworkbench.ui.picture;

import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;
import pl.tariffworkbench.analysis.learn.PictureResultVisibility;
import pl.tariffworkbench.analysis.learn.picture.AllocationTablePicture;
import pl.tariffworkbench.analysis.learn.picture.BarChartPicture;
import pl.tariffworkbench.analysis.learn.picture.CalendarPicture;
import pl.tariffworkbench.analysis.learn.picture.ColumnChartPicture;
import pl.tariffworkbench.analysis.learn.picture.DeadlinesPicture;
import pl.tariffworkbench.analysis.learn.picture.EntryAllocationPicture;
import pl.tariffworkbench.analysis.learn.picture.GasDayTimelinePicture;
import pl.tariffworkbench.analysis.learn.picture.HourlyNominationsPicture;
import pl.tariffworkbench.analysis.learn.picture.LimitBandsPicture;
import pl.tariffworkbench.analysis.learn.picture.MonthlyThresholdPicture;
import pl.tariffworkbench.analysis.learn.picture.NominationTolerancePicture;
import pl.tariffworkbench.analysis.learn.picture.OverrunPicture;
import pl.tariffworkbench.analysis.learn.picture.Picture;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.Charts;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The picture of a lesson or a result, as large as its room allows. It can be copied or saved, as any chart can. */
public final class PictureView extends Region {
    private static final double MARGIN = 8;

    /** The scale at which a picture's letters are those of the window. */
    private static final double TEXT_SCALE = 0.8;

    private final Texts texts;
    private final Scale scale = new Scale();
    private Optional<? extends Picture> shown = Optional.empty();
    private PictureResultVisibility shownWith = PictureResultVisibility.ALL;
    private DrawingSurface surface;
    private boolean amongText;
    private double drawnTop;
    private double drawnHeight = DrawingSurface.HEIGHT;

    public PictureView(ViewContext context) {
        this.texts = context.texts();
        this.surface = new DrawingSurface(texts, shownWith);
        setId("picture");
        setMinSize(0, 0);
        setPrefSize(DrawingSurface.WIDTH, DrawingSurface.HEIGHT);
        getStylesheets().add(stylesheet("picture.css"));
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        Charts.offerAsPicture(this, context.text("picture.name"), context);
    }

    /** For a picture among other content: it asks only for the height that it fills, and does not outgrow the text. */
    public static PictureView amongText(ViewContext context) {
        PictureView view = new PictureView(context);
        view.amongText = true;
        return view;
    }

    public void show(Optional<? extends Picture> picture) {
        show(picture, PictureResultVisibility.ALL);
    }

    public void show(Optional<? extends Picture> picture, PictureResultVisibility visibility) {
        if (picture.equals(shown)
                && visibility.equals(shownWith)
                && !getChildren().isEmpty()) {
            return;
        }
        shown = picture;
        shownWith = visibility;
        surface = new DrawingSurface(texts, visibility);
        picture.ifPresentOrElse(
                this::draw,
                () -> surface.centred(
                        texts.get("picture.none"),
                        DrawingSurface.WIDTH / 2,
                        DrawingSurface.HEIGHT / 2,
                        DrawingSurface.WIDTH,
                        DrawingSurface.Lettering.PLAIN,
                        "faint"));
        if (amongText) {
            crop();
        }
        surface.getTransforms().setAll(scale);
        setAccessibleText(surface.description());
        getChildren().setAll(surface);
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        double fitting =
                Math.min((getWidth() - 2 * MARGIN) / DrawingSurface.WIDTH, (getHeight() - 2 * MARGIN) / drawnHeight);
        double factor = Math.max(0.1, amongText ? Math.min(TEXT_SCALE, fitting) : fitting);
        scale.setX(factor);
        scale.setY(factor);
        surface.relocate(
                (getWidth() - DrawingSurface.WIDTH * factor) / 2,
                (getHeight() - drawnHeight * factor) / 2 - drawnTop * factor);
    }

    private void crop() {
        List<Bounds> shapes =
                surface.getChildren().stream().map(Node::getLayoutBounds).toList();
        drawnTop = shapes.stream().mapToDouble(Bounds::getMinY).min().orElse(0);
        drawnHeight =
                Math.max(1, shapes.stream().mapToDouble(Bounds::getMaxY).max().orElse(0) - drawnTop);
        setPrefHeight(drawnHeight * TEXT_SCALE + 2 * MARGIN);
    }

    private void draw(Picture picture) {
        if (picture instanceof GasDayTimelinePicture timeline) {
            new GasDayTimelineDrawing(timeline, surface).draw();
        } else if (picture instanceof DeadlinesPicture schedule) {
            DeadlinesDrawing.draw(schedule, surface);
        } else if (picture instanceof LimitBandsPicture bands) {
            LimitBandsDrawing.draw(bands, surface);
        } else if (picture instanceof NominationTolerancePicture corridor) {
            NominationToleranceDrawing.draw(corridor, surface);
        } else if (picture instanceof EntryAllocationPicture flows) {
            new EntryAllocationDrawing(flows, surface).draw();
        } else if (picture instanceof ColumnChartPicture columns) {
            ColumnChartDrawing.draw(columns, surface);
        } else if (picture instanceof OverrunPicture overrun) {
            OverrunDrawing.draw(overrun, surface);
        } else if (picture instanceof BarChartPicture bars) {
            new BarChartDrawing(bars, surface).draw();
        } else if (picture instanceof HourlyNominationsPicture hourly) {
            new HourlyNominationsDrawing(hourly, surface).draw();
        } else if (picture instanceof AllocationTablePicture table) {
            AllocationTableDrawing.draw(table, surface);
        } else if (picture instanceof MonthlyThresholdPicture thresholds) {
            MonthlyThresholdDrawing.draw(thresholds, surface);
        } else if (picture instanceof CalendarPicture calendar) {
            new CalendarDrawing(calendar, surface).draw();
        } else {
            throw new IllegalArgumentException("No drawing for " + picture.getClass());
        }
    }
}

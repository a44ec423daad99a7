package pl.tariffworkbench.ui.picture;

import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;
import static pl.tariffworkbench.ui.picture.DrawingSurface.FAINT;
import static pl.tariffworkbench.ui.picture.DrawingSurface.HEIGHT;
import static pl.tariffworkbench.ui.picture.DrawingSurface.Lettering.PLAIN;
import static pl.tariffworkbench.ui.picture.DrawingSurface.WIDTH;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;
import pl.tariffworkbench.analysis.learn.PictureRevealState;
import pl.tariffworkbench.analysis.learn.picture.Picture;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.Charts;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Shows the picture of a lesson or a result, scaled to fit. It can be copied or saved, as any chart can. */
public final class PictureView extends Region {
    private static final double MARGIN = 8;

    /** The scale at which a picture's font is as large as the window's. */
    private static final double TEXT_SCALE = 0.8;

    private final Texts texts;
    private final Scale scale = new Scale();
    private Optional<? extends Picture> shown = Optional.empty();
    private PictureRevealState shownWith = PictureRevealState.ALL;
    private DrawingSurface surface;
    private boolean amongText;
    private double drawnTop;
    private double drawnHeight = HEIGHT;

    public PictureView(ViewContext context) {
        this.texts = context.texts();
        this.surface = new DrawingSurface(texts, shownWith);
        setId("picture");
        setMinSize(0, 0);
        setPrefSize(WIDTH, HEIGHT);
        getStylesheets().add(stylesheet("picture.css"));
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        Charts.offerAsPicture(this, context.text("picture.name"), context);
    }

    /**
     * A view for use among other content. It is cropped to the drawn height, and its font is never larger than the
     * window's.
     */
    public static PictureView amongText(ViewContext context) {
        PictureView view = new PictureView(context);
        view.amongText = true;
        return view;
    }

    public void show(Optional<? extends Picture> picture) {
        show(picture, PictureRevealState.ALL);
    }

    public void show(Optional<? extends Picture> picture, PictureRevealState revealState) {
        if (picture.equals(shown)
                && revealState.equals(shownWith)
                && !getChildren().isEmpty()) {
            return;
        }
        shown = picture;
        shownWith = revealState;
        surface = new DrawingSurface(texts, revealState);
        if (picture.isPresent()) {
            PictureDrawing.of(picture.get(), surface).draw();
        } else {
            surface.centred(texts.get("picture.none"), WIDTH / 2, HEIGHT / 2, WIDTH, PLAIN, FAINT);
        }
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
        double fitting = Math.min((getWidth() - 2 * MARGIN) / WIDTH, (getHeight() - 2 * MARGIN) / drawnHeight);
        double factor = Math.max(0.1, amongText ? Math.min(TEXT_SCALE, fitting) : fitting);
        scale.setX(factor);
        scale.setY(factor);
        surface.relocate(
                (getWidth() - WIDTH * factor) / 2, (getHeight() - drawnHeight * factor) / 2 - drawnTop * factor);
    }

    private void crop() {
        List<Bounds> shapes =
                surface.getChildren().stream().map(Node::getLayoutBounds).toList();
        drawnTop = shapes.stream().mapToDouble(Bounds::getMinY).min().orElse(0);
        drawnHeight =
                Math.max(1, shapes.stream().mapToDouble(Bounds::getMaxY).max().orElse(0) - drawnTop);
        setPrefHeight(drawnHeight * TEXT_SCALE + 2 * MARGIN);
    }
}

package pl.tariffworkbench.ui.learn;

import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Scale;

/** Shrinks its content until it fits, since no one can scroll with a clicker. */
final class ScaleToFitPane extends Region {
    private static final double SMALLEST = 0.45;
    private static final double STEP = 0.05;

    private final Region content;
    private final Scale scale = new Scale();
    private final Rectangle clip = new Rectangle();

    ScaleToFitPane(Region content) {
        this.content = content;
        content.getTransforms().add(scale);
        getChildren().add(content);
        setClip(clip);
        setMinSize(0, 0);
        setPrefSize(0, 0);
    }

    @Override
    protected void layoutChildren() {
        double factor = 1;
        while (factor > SMALLEST && !fitsAt(factor)) {
            factor -= STEP;
        }
        scale.setX(factor);
        scale.setY(factor);
        double width = widthAt(factor);
        content.resizeRelocate(0, 0, width, Math.max(Math.floor(getHeight() / factor), content.prefHeight(width)));
        clip.setWidth(getWidth());
        clip.setHeight(getHeight());
    }

    /** In whole pixels, or a label may be measured with one number of lines and drawn with another. */
    private double widthAt(double factor) {
        return Math.floor(getWidth() / factor);
    }

    private boolean fitsAt(double factor) {
        double width = widthAt(factor);
        return content.minWidth(-1) <= width && content.prefHeight(width) * factor <= getHeight();
    }
}

package pl.tariffworkbench.ui.controls;

import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.transform.Transform;

/** A chart as a picture for the clipboard or a file. */
public final class ChartImageExport {

    /** Pixels to a point, so that the picture stays sharp in a document. */
    private static final double SCALE = 2;

    private static final double PADDING = 8;
    private static final Color WARNING_RED = Color.web("#B42318");

    /** The root of a window that has something to say under its charts' pictures, such as that a tariff is a draft. */
    public interface WarningSource {
        List<String> pictureWarnings();
    }

    private ChartImageExport() {}

    public static Image of(Region chart) {
        SnapshotParameters parameters = new SnapshotParameters();
        parameters.setTransform(Transform.scale(SCALE, SCALE));
        Image picture = chart.snapshot(parameters, null);

        List<String> warnings =
                chart.getScene().getRoot() instanceof WarningSource source ? source.pictureWarnings() : List.of();
        return warnings.isEmpty() ? picture : withWarningUnder(picture, String.join("\n", warnings));
    }

    private static Image withWarningUnder(Image picture, String warning) {
        double padding = SCALE * PADDING;
        Text text = new Text(warning);
        text.setFont(Font.font(SCALE * Font.getDefault().getSize()));
        text.setFill(WARNING_RED);
        text.setWrappingWidth(picture.getWidth() - 2 * padding);
        VBox.setMargin(text, new Insets(padding));

        VBox both = new VBox(new ImageView(picture), text);
        return both.snapshot(new SnapshotParameters(), null);
    }
}

package pl.tariffworkbench.ui.controls;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.geometry.Insets;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.ContextMenu;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.transform.Transform;
import javax.imageio.ImageIO;
import pl.tariffworkbench.io.file.AtomicFileWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.services.Desktop;
import pl.tariffworkbench.ui.services.FileType;

/** Copies a chart to the clipboard as an image, or saves it as a PNG file. */
public final class ChartImageExport {

    /** Pixels to a point, so that the picture stays sharp in a document. */
    private static final double SCALE = 2;

    private static final double PADDING = 8;
    private static final Color WARNING_RED = Color.web("#B42318");

    /** A scene's root that supplies warnings to print under its charts' images, such as that a tariff is a draft. */
    public interface WarningSource {
        List<String> pictureWarnings();
    }

    private ChartImageExport() {}

    static ContextMenu menuFor(Region chart, String title, ViewContext context) {
        return new ContextMenu(
                MenuButtonFactory.item(context.text("shell.picture.copy"), () -> copy(chart)),
                MenuButtonFactory.item(
                        context.text("shell.picture.save"), () -> save(chart, title, context.desktop())));
    }

    private static void copy(Region chart) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, of(chart)));
    }

    private static void save(Region chart, String title, Desktop desktop) {
        desktop.files().toSave(FileType.PICTURE, title).ifPresent(file -> {
            Image picture = of(chart);
            desktop.jobs().export(file, (target, progress) -> savePng(picture, target));
        });
    }

    private static void savePng(Image picture, Path file) throws FileProblem {
        int width = (int) picture.getWidth();
        int height = (int) picture.getHeight();
        int[] pixels = new int[width * height];
        picture.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);

        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        AtomicFileWriter.write(file, out -> ImageIO.write(image, "png", out));
    }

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

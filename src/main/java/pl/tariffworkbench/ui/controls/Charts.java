package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.displaying;

import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import javafx.scene.chart.NumberAxis;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.layout.Region;
import javax.imageio.ImageIO;
import pl.tariffworkbench.io.file.AtomicFileWriter;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.services.FileType;

/** What every chart shares: our number format on its axes, and a menu to copy it or save it as a picture. */
public final class Charts {

    private static final int AXIS_PLACES = 4;
    private static final double WIDEST_BAR = 44;
    private static final double GAP_SHARE = 0.25;

    private Charts() {}

    public static NumberAxis numberAxis(Texts texts) {
        NumberAxis axis = new NumberAxis();
        axis.setAnimated(false);
        axis.setMinorTickVisible(false);
        axis.setTickLabelFormatter(displaying(tick -> texts.numbers()
                .of(BigDecimal.valueOf(tick.doubleValue())
                        .setScale(AXIS_PLACES, RoundingMode.HALF_UP)
                        .stripTrailingZeros())));
        return axis;
    }

    /** The gap that keeps bars at a readable width, however many there are. Each group has a slot this wide. */
    public static double gapBetweenBars(double slot, int barsInGroup) {
        return Math.max(slot * GAP_SHARE, slot - WIDEST_BAR * barsInGroup);
    }

    /** Names a chart for screen readers, and gives it the picture menu: by right click or the keyboard's menu key. */
    public static void offerAsPicture(Region chart, String title, ViewContext context) {
        MenuItem copy = ActionMenu.item(context.text("shell.picture.copy"), () -> {
            ClipboardContent content = new ClipboardContent();
            content.putImage(ChartImageExport.of(chart));
            Clipboard.getSystemClipboard().setContent(content);
        });
        MenuItem save = ActionMenu.item(
                context.text("shell.picture.save"),
                () -> context.desktop().files().toSave(FileType.PICTURE, title).ifPresent(file -> {
                    Image picture = ChartImageExport.of(chart);
                    context.desktop().jobs().export(file, (target, progress) -> savePng(picture, target));
                }));

        ContextMenu menu = new ContextMenu(copy, save);
        chart.getStyleClass().add("picture");
        chart.setAccessibleText(title);
        chart.setFocusTraversable(true);
        ContextMenuKey.enable(chart);
        chart.setOnContextMenuRequested(
                event -> menu.show(chart.getScene().getWindow(), event.getScreenX(), event.getScreenY()));
    }

    public static void savePng(Image picture, Path file) throws FileProblem {
        int width = (int) picture.getWidth();
        int height = (int) picture.getHeight();
        int[] pixels = new int[width * height];
        picture.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);

        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        AtomicFileWriter.write(file, out -> ImageIO.write(image, "png", out));
    }
}

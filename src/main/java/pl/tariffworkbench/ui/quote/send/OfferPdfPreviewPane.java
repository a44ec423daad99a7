package pl.tariffworkbench.ui.quote.send;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.awt.image.BufferedImage;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.ui.controls.ReusedNodes;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Every page of the PDF, one under another, as wide as there is room for. */
final class OfferPdfPreviewPane extends ScrollPane {
    private static final int MARGINS = 48;

    private final VBox pages = withId("send-preview", new VBox(GAP));
    private final ReusedNodes<ImageView> pageViews = new ReusedNodes<>(pages, page -> emptyPage());
    private final ViewContext context;

    OfferPdfPreviewPane(ViewContext context) {
        this.context = context;
        setContent(pages);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setFocusTraversable(true);
        setAccessibleText(context.text("send.preview"));
        setPrefSize(0, 0);
        getStyleClass().add("reading");
        pages.setAlignment(Pos.TOP_CENTER);
        pages.setMinWidth(0);
    }

    /** Reuses the image views, so that the scroll position stays. */
    void show(List<BufferedImage> drawn) {
        List<ImageView> views = pageViews.resize(drawn.size());
        for (int page = 0; page < drawn.size(); page++) {
            views.get(page).setImage(imageOf(drawn.get(page)));
            views.get(page).setAccessibleText(context.text("pdf.page", page + 1, drawn.size()));
        }
    }

    private ImageView emptyPage() {
        ImageView view = styled(new ImageView(), "preview-page");
        view.setPreserveRatio(true);
        view.fitWidthProperty().bind(widthProperty().subtract(MARGINS));
        return view;
    }

    private static Image imageOf(BufferedImage page) {
        int width = page.getWidth();
        int height = page.getHeight();
        WritableImage image = new WritableImage(width, height);
        int[] pixels = page.getRGB(0, 0, width, height, null, 0, width);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return image;
    }
}

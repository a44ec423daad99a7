package pl.tariffworkbench.ui.document;

import java.util.Optional;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import pl.tariffworkbench.analysis.document.DocumentPage;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.io.document.typeset.TypesetTextWidths;

/**
 * Draws the words and ruling lines of a page that has no image. A sheet may be huge, so it draws only the visible part.
 */
final class DocumentTextCanvas extends Canvas {

    /** The font whose widths were used to typeset the words. */
    private static final String FAMILY = Optional.ofNullable(
                    Font.loadFont(TypesetTextWidths.class.getResourceAsStream(TypesetTextWidths.FONT), 10))
            .orElseGet(Font::getDefault)
            .getFamily();

    DocumentTextCanvas() {
        setManaged(false);
        setMouseTransparent(true);
    }

    /** The part is in pixels from the page's corner, and the scale in pixels to a point. */
    void draw(DocumentPage page, PageRectangle part, double scale) {
        relocate(Math.floor(part.left()), Math.floor(part.top()));
        setWidth(part.width());
        setHeight(part.height());
        GraphicsContext graphics = getGraphicsContext2D();
        graphics.clearRect(0, 0, getWidth(), getHeight());
        graphics.save();
        graphics.translate(-getLayoutX(), -getLayoutY());

        PageRectangle inView = part.scaled(1 / scale);
        graphics.setStroke(Color.GRAY);
        page.rulingLines().stream()
                .filter(inView::touches)
                .map(ruling -> ruling.scaled(scale))
                .forEach(ruling -> graphics.strokeLine(
                        crisp(ruling.left()), crisp(ruling.top()), crisp(ruling.right()), crisp(ruling.bottom())));

        graphics.setFill(Color.BLACK);
        page.words().stream().findFirst().ifPresent(first -> graphics.setFont(Font.font(FAMILY, first.size() * scale)));
        page.words().stream()
                .filter(word -> inView.touches(word.box()))
                .forEach(word -> graphics.fillText(word.text(), word.box().left() * scale, word.baseline() * scale));
        graphics.restore();
    }

    /** A line through the middle of a pixel is not blurred over two. */
    private static double crisp(double position) {
        return Math.floor(position) + 0.5;
    }
}

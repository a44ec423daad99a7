package pl.tariffworkbench.ui.document;

import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import pl.tariffworkbench.analysis.document.DocumentPage;
import pl.tariffworkbench.analysis.document.PageRectangle;
import pl.tariffworkbench.analysis.document.PageRegion;
import pl.tariffworkbench.analysis.document.PrintedWord;
import pl.tariffworkbench.ui.controls.KeyActions;
import pl.tariffworkbench.ui.screen.ViewContext;

/**
 * Shows one page of a document with its highlights. It scales the printed area to the view's width, and scrolls to the
 * first highlight.
 */
public final class DocumentPageView extends ScrollPane {

    /** In pixels. */
    private static final double PADDING = 8;

    private static final double SCROLL_BAR = 9;
    private static final double CANVAS_MARGIN = 60;
    private static final double SCROLL_TO_TURN = 160;

    /** The smallest scale before zooming, in pixels per point. A wide sheet scrolls instead of becoming unreadable. */
    private static final double LEAST_FIT = 0.7;

    private static final double MOST_FIT = 1.5;

    /** In points. */
    private static final double MARK_MARGIN = 1.5;

    private static final double SMALLEST_BOX = 8;

    /**
     * The share of the free height that goes above a highlight. It is over half, since a table's headings are above.
     */
    private static final double SHARE_ABOVE = 0.6;

    /** A page with fewer words is taken for a scan with a stamp on it, and is shown whole. */
    private static final int LEAST_WORDS_TO_FIT = 40;

    private final DocumentPagesViewModel model;
    private final Pane sheet = withId("document-sheet", styled(new Pane(), "document-sheet"));
    private final ImageView imageView = new ImageView();
    private final DocumentTextCanvas canvas = new DocumentTextCanvas();
    private final Group marks = new Group();
    private final Rectangle dragged = styled(new Rectangle(), "drawn-box");
    private Optional<Consumer<PageRegion>> whenBoxDrawn = Optional.empty();
    private Point2D dragStart = Point2D.ZERO;
    private double scale = 1;
    private double overscroll;

    DocumentPageView(DocumentPagesViewModel model, ViewContext context) {
        this.model = model;
        setId("document-page");
        getStyleClass().add("document-page");
        setFocusTraversable(true);
        setMinSize(0, 0);
        setFitToWidth(true);
        marks.setManaged(false);
        sheet.getChildren().addAll(imageView, canvas, marks, dragged);
        StackPane holder = new StackPane(sheet);
        holder.setPadding(new Insets(PADDING));
        setContent(holder);

        addEventFilter(ScrollEvent.SCROLL, this::scroll);
        KeyActions.intercept(this, event -> event.getCode() == KeyCode.PAGE_DOWN && isAtEnd(1), () -> turn(1));
        KeyActions.intercept(this, event -> event.getCode() == KeyCode.PAGE_UP && isAtEnd(-1), () -> turn(-1));
        sheet.setOnMousePressed(event -> dragStart = new Point2D(event.getX(), event.getY()));
        sheet.setOnMouseDragged(this::drag);
        sheet.setOnMouseReleased(this::endDrag);
        Stream.of(widthProperty(), heightProperty()).forEach(size -> size.subscribe(this::showPage));
        Stream.of(hvalueProperty(), vvalueProperty()).forEach(position -> position.subscribe(this::drawWords));

        context.watch(model.location(), location -> {
            setAccessibleText(context.text("document.page", location.page()));
            showPage();
        });
        context.watch(model.zoom(), zoom -> showPage());
        context.watch(model.image(), drawn -> showImage());
        context.watchAll(List.of(model.outlines(), model.matches()), this::showMarks);
    }

    /** Sets or clears the listener that receives a box dragged over the page. With none, dragging does nothing. */
    public void drawBoxesFor(Optional<Consumer<PageRegion>> listener) {
        whenBoxDrawn = listener;
        sheet.setCursor(listener.isPresent() ? Cursor.CROSSHAIR : Cursor.DEFAULT);
    }

    /** The listener receives the clicked point, as a region of no size. */
    public void whenDoubleClicked(Consumer<PageRegion> listener) {
        sheet.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                Point2D point = new Point2D(event.getX(), event.getY());
                listener.accept(placeBetween(point, point));
            }
        });
    }

    private void showPage() {
        if (getWidth() == 0 || getHeight() == 0) {
            return;
        }
        DocumentPage page = model.page();
        PageRectangle fitted = printedPartOf(page);
        double fit = (getWidth() - 2 * PADDING - SCROLL_BAR) / fitted.width();
        scale = Math.min(MOST_FIT, model.hasImages() ? fit : Math.max(LEAST_FIT, fit))
                * model.zoom().getValue();
        double width = Math.floor(page.width() * scale);
        double height = Math.floor(page.height() * scale);
        sheet.setMinSize(width, height);
        sheet.setPrefSize(width, height);
        sheet.setMaxSize(width, height);
        imageView.setFitWidth(width);
        imageView.setFitHeight(height);

        if (fitted.width() * scale <= getWidth()) {
            setHvalue(shareOf(fitted.centreX() * scale + PADDING - (getWidth() - SCROLL_BAR) / 2, hiddenWidth()));
        }

        Window window = getScene() == null ? null : getScene().getWindow();
        model.draw(scale * (window == null ? 1 : window.getOutputScaleX()));
        showImage();
        showMarks();
        reveal();
        drawWords();
    }

    /**
     * The area to fit: the text without the margins, so that small print is larger. For a scan it is the whole page.
     */
    private PageRectangle printedPartOf(DocumentPage page) {
        PageRectangle whole = new PageRectangle(0, 0, page.width(), page.height());
        if (page.words().size() < (model.hasImages() ? LEAST_WORDS_TO_FIT : 1)) {
            return whole;
        }
        PageRectangle printed = PageRectangle.around(
                        Stream.concat(page.words().stream().map(PrintedWord::box), page.rulingLines().stream()))
                .grownBy(PADDING);
        return printed.width() < page.width() ? printed : whole;
    }

    /** Shows no image until this page's is drawn, so that highlights never lie over another page. */
    private void showImage() {
        imageView.setImage(model.image()
                .getValue()
                .filter(drawn -> drawn.page() == model.page().number())
                .map(drawn -> new WritableImage(new PixelBuffer<>(
                        drawn.width(), drawn.height(), drawn.pixels(), PixelFormat.getIntArgbPreInstance())))
                .orElse(null));
    }

    private void drawWords() {
        if (!model.hasImages()) {
            PageRectangle inView = inView().grownBy(CANVAS_MARGIN);
            canvas.draw(model.page(), inView, scale);
        }
    }

    private void showMarks() {
        marks.getChildren().clear();
        addMarks(model.outlines().get().stream(), "outline");
        addMarks(model.matches().getValue().all().stream().flatMap(List::stream), "match");
        addMarks(model.location().getValue().marks().stream(), "source-mark");
    }

    private void addMarks(Stream<PageRegion> places, String styleClass) {
        onThisPage(places)
                .map(box -> new Rectangle(box.left(), box.top(), box.width(), box.height()))
                .forEach(mark -> marks.getChildren().add(styled(mark, styleClass)));
    }

    /** In pixels from the page's corner. */
    private Stream<PageRectangle> onThisPage(Stream<PageRegion> places) {
        return places.filter(place -> place.page() == model.page().number())
                .map(place -> place.box().grownBy(MARK_MARGIN).scaled(scale));
    }

    /**
     * Scrolls to the first highlight, unless it is in view already: stepping through a table should not move the page.
     */
    private void reveal() {
        onThisPage(model.location().getValue().marks().stream()).findFirst().ifPresent(mark -> {
            PageRectangle inView = inView();
            if (mark.top() < inView.top() || mark.bottom() > inView.bottom() - SCROLL_BAR) {
                double above = Math.max(2 * PADDING, (getHeight() - mark.height()) * SHARE_ABOVE);
                setVvalue(shareOf(mark.top() - above, hiddenHeight()));
            }
            if (mark.left() < inView.left() || mark.right() > inView.right() - SCROLL_BAR) {
                setHvalue(shareOf(mark.centreX() - getWidth() / 2, hiddenWidth()));
            }
        });
    }

    private static double shareOf(double offset, double hidden) {
        return hidden <= 0 ? 0 : Math.max(0, Math.min(1, offset / hidden));
    }

    private PageRectangle inView() {
        double left = getHvalue() * hiddenWidth() - PADDING;
        double top = getVvalue() * hiddenHeight() - PADDING;
        return new PageRectangle(left, top, left + getWidth(), top + getHeight());
    }

    private double hiddenWidth() {
        return Math.max(0, sheet.getPrefWidth() + 2 * PADDING + SCROLL_BAR - getWidth());
    }

    private double hiddenHeight() {
        return Math.max(0, sheet.getPrefHeight() + 2 * PADDING - getHeight());
    }

    /** Zooms if Ctrl is down. Otherwise, scrolling past the end of a page turns it. */
    private void scroll(ScrollEvent event) {
        int direction = event.getDeltaY() < 0 ? 1 : -1;
        if (event.isShortcutDown()) {
            model.zoomBy(event.getDeltaY() == 0 ? 0 : -direction);
            event.consume();
            return;
        }
        overscroll = isAtEnd(direction) && !event.isInertia() ? overscroll + Math.abs(event.getDeltaY()) : 0;
        if (overscroll >= SCROLL_TO_TURN) {
            overscroll = 0;
            turn(direction);
            event.consume();
        }
    }

    private boolean isAtEnd(int direction) {
        return hiddenHeight() == 0 || (direction > 0 ? getVvalue() >= 1 : getVvalue() <= 0);
    }

    private void turn(int direction) {
        if (model.turnBy(direction)) {
            setVvalue(direction > 0 ? 0 : 1);
        }
    }

    private void drag(MouseEvent event) {
        if (whenBoxDrawn.isPresent()) {
            PageRectangle box = PageRectangle.between(dragStart.getX(), dragStart.getY(), event.getX(), event.getY());
            dragged.setX(box.left());
            dragged.setY(box.top());
            dragged.setWidth(box.width());
            dragged.setHeight(box.height());
            dragged.setVisible(true);
        }
    }

    private void endDrag(MouseEvent event) {
        dragged.setVisible(false);
        PageRegion place = placeBetween(dragStart, new Point2D(event.getX(), event.getY()));
        if (Math.min(place.box().width(), place.box().height()) >= SMALLEST_BOX) {
            whenBoxDrawn.ifPresent(listener -> listener.accept(place));
        }
    }

    private PageRegion placeBetween(Point2D from, Point2D to) {
        PageRectangle inPixels = PageRectangle.between(from.getX(), from.getY(), to.getX(), to.getY());
        return new PageRegion(model.page().number(), inPixels.scaled(1 / scale));
    }
}

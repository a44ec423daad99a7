package pl.tariffworkbench.ui.document;

import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.ui.controls.KeyActions;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A document's page, with a toolbar for turning pages, zooming and searching. */
public final class DocumentPane extends VBox {

    private static final int PAGE_FIELD_WIDTH = 48;

    private final DocumentPagesViewModel model;
    private final ViewContext context;
    private final DocumentPageView page;
    private final TextField search = withId("document-search", growing(new TextField()));

    public DocumentPane(DocumentPagesViewModel model, ViewContext context) {
        super(6);
        this.model = model;
        this.context = context;
        getStylesheets().add(stylesheet("document.css"));
        page = growing(new DocumentPageView(model, context));

        Label note = withId("document-note", paragraph("", "document-note"));
        context.watch(model.location(), location -> showText(note, context.textOrEmpty(location.note())));
        HBox bar = row(2);
        bar.getChildren().addAll(pageControls());
        bar.getChildren().addAll(searchControls());
        getChildren().addAll(bar, note, page);
        setMinSize(0, 0);
    }

    public DocumentPageView page() {
        return page;
    }

    /** Makes Ctrl+F anywhere within a view go to the search. */
    public void takeFindKeyOf(Node view) {
        KeyActions.intercept(view, "Shortcut+F", search::requestFocus);
    }

    private List<Node> pageControls() {
        TextField number = withId("document-page-number", new TextField());
        keepWidth(number, PAGE_FIELD_WIDTH);
        number.setAlignment(Pos.CENTER_RIGHT);
        number.setAccessibleText(context.text("document.pageNumber"));
        number.setOnAction(event -> {
            if (number.getText().strip().matches("[0-9]{1,6}")) {
                turnTo(Integer.parseInt(number.getText().strip()));
            }
            number.setText(String.valueOf(model.page().number()));
        });
        context.watch(model.location(), location -> number.setText(String.valueOf(location.page())));
        return List.of(
                tool("document-previous", "document.previousPage", Feather.CHEVRON_LEFT, () -> turnBy(-1)),
                number,
                label(" / " + model.pageCount()),
                tool("document-next", "document.nextPage", Feather.CHEVRON_RIGHT, () -> turnBy(1)),
                tool("document-zoom-out", "document.zoomOut", Feather.ZOOM_OUT, () -> model.zoomBy(-1)),
                tool("document-zoom-in", "document.zoomIn", Feather.ZOOM_IN, () -> model.zoomBy(1)));
    }

    private Button tool(String id, String textKey, Ikon icon, Runnable action) {
        return iconButton(id, context.text(textKey), icon, action);
    }

    private void turnBy(int pages) {
        turnTo(model.page().number() + pages);
    }

    private void turnTo(int number) {
        page.setVvalue(0);
        model.turnTo(number);
    }

    private List<Node> searchControls() {
        boolean hasText = model.document().content().hasText();
        search.setPromptText(context.text(hasText ? "document.search" : "document.search.scan"));
        search.setAccessibleText(search.getPromptText());
        search.setDisable(!hasText);
        search.setPrefWidth(0);
        context.link(search.textProperty(), model.query());
        search.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                model.stepMatch(event.isShiftDown() ? -1 : 1);
                event.consume();
            }
        });

        Label count = withId("document-matches", label("", Styles.TEXT_MUTED, "match-count"));
        Button previous = tool(
                "document-previous-match", "document.search.previous", Feather.CHEVRON_UP, () -> model.stepMatch(-1));
        Button next =
                tool("document-next-match", "document.search.next", Feather.CHEVRON_DOWN, () -> model.stepMatch(1));
        context.watchAll(List.of(model.matches(), model.query()), () -> {
            int total = model.matches().getValue().all().size();
            int current = model.matches().getValue().current() + 1;
            String text = total == 0
                    ? context.text("document.search.none")
                    : context.text("document.search.count", current, total);
            showText(count, model.query().get().isBlank() ? "" : text);
            Stream.of(previous, next).forEach(button -> setShown(button, total > 1));
        });
        return List.of(search, count, previous, next);
    }
}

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
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A document's page, under the controls for turning, zooming and searching. */
public final class DocumentPane extends VBox {

    private static final int PAGE_FIELD_WIDTH = 48;
    private static final KeyCombination FIND = KeyCombination.keyCombination("Shortcut+F");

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
        context.watch(
                model.location(),
                location -> showText(note, location.note().map(context::text).orElse("")));
        HBox bar = row();
        bar.setSpacing(2);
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
        view.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (FIND.match(event)) {
                search.requestFocus();
                event.consume();
            }
        });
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
        Button previous = iconButton(
                "document-previous",
                context.text("document.previousPage"),
                Feather.CHEVRON_LEFT,
                () -> turnTo(model.page().number() - 1));
        Button next = iconButton(
                "document-next",
                context.text("document.nextPage"),
                Feather.CHEVRON_RIGHT,
                () -> turnTo(model.page().number() + 1));
        context.watch(model.location(), location -> number.setText(String.valueOf(location.page())));
        return List.of(
                previous,
                number,
                label(" / " + model.pageCount()),
                next,
                iconButton(
                        "document-zoom-out",
                        context.text("document.zoomOut"),
                        Feather.ZOOM_OUT,
                        () -> model.zoomBy(-1)),
                iconButton(
                        "document-zoom-in", context.text("document.zoomIn"), Feather.ZOOM_IN, () -> model.zoomBy(1)));
    }

    private void turnTo(int number) {
        page.setVvalue(0);
        model.turnTo(number);
    }

    private List<Node> searchControls() {
        boolean hasText = model.document().document().hasText();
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
        Button previous = iconButton(
                "document-previous-match",
                context.text("document.search.previous"),
                Feather.CHEVRON_UP,
                () -> model.stepMatch(-1));
        Button next = iconButton(
                "document-next-match",
                context.text("document.search.next"),
                Feather.CHEVRON_DOWN,
                () -> model.stepMatch(1));
        Runnable showCount = () -> {
            DocumentPagesViewModel.Matches matches = model.matches().getValue();
            String text = matches.all().isEmpty()
                    ? context.text("document.search.none")
                    : context.text(
                            "document.search.count",
                            matches.current() + 1,
                            matches.all().size());
            showText(count, model.query().get().isBlank() ? "" : text);
            Stream.of(previous, next)
                    .forEach(button -> setShown(button, matches.all().size() > 1));
        };
        context.watch(model.matches(), matches -> showCount.run());
        context.watch(model.query(), query -> showCount.run());
        return List.of(search, count, previous, next);
    }
}

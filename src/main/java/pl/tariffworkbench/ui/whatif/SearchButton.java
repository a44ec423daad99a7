package pl.tariffworkbench.ui.whatif;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.geometry.Bounds;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.ViewContext;

/** A button that drops down a long list under a box to search it. */
final class SearchButton<T> extends Button {
    private static final int LIST_WIDTH = 520;
    private static final int LIST_HEIGHT = 290;

    private final Supplier<List<T>> choices;
    private final Function<T, String> toText;
    private final Consumer<T> whenChosen;
    private final ViewContext context;

    /** The choices are asked for each time that the list opens. */
    SearchButton(
            String id,
            Supplier<List<T>> choices,
            Function<T, String> toText,
            Consumer<T> whenChosen,
            ViewContext context) {
        this.choices = choices;
        this.toText = toText;
        this.whenChosen = whenChosen;
        this.context = context;
        setId(id);
        getStyleClass().add("chooser");
        setGraphic(new FontIcon(Feather.CHEVRON_DOWN));
        setContentDisplay(ContentDisplay.RIGHT);
        setMnemonicParsing(false);
        setOnAction(event -> open());
    }

    private void open() {
        Popup popup = new Popup();
        List<T> all = choices.get();
        ListView<T> list = Nodes.withId("choices", new ListView<>());
        list.setPrefSize(LIST_WIDTH, LIST_HEIGHT);
        list.setFocusTraversable(false);
        list.setPlaceholder(Nodes.hint(context.text("what-if.search.none")));
        Runnable choose = () -> Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                .ifPresent(choice -> {
                    popup.hide();
                    whenChosen.accept(choice);
                });
        list.setCellFactory(view -> cell(choose));

        TextField search = Nodes.withId("search", new TextField());
        search.setPromptText(context.text("what-if.search"));
        search.setAccessibleText(search.getPromptText());
        search.textProperty().subscribe(typed -> {
            list.getItems()
                    .setAll(all.stream()
                            .filter(choice -> matches(toText.apply(choice), typed))
                            .toList());
            list.getSelectionModel().selectFirst();
            list.scrollTo(0);
        });

        VBox content = Nodes.styled(Nodes.column(search, list), "search-list");
        content.getStylesheets().add(Nodes.stylesheet("what-if.css"));
        content.addEventFilter(KeyEvent.KEY_PRESSED, event -> onKey(event, list, choose));
        popup.getContent().add(content);
        popup.setAutoHide(true);
        Bounds bounds = localToScreen(getBoundsInLocal());
        popup.show(this, bounds.getMinX(), bounds.getMaxY());
        search.requestFocus();
    }

    private ListCell<T> cell(Runnable choose) {
        ListCell<T> cell = new TextFieldListCell<>(Nodes.displaying(toText));
        cell.setWrapText(true);
        cell.setPrefWidth(0);
        cell.setOnMouseClicked(event -> {
            if (!cell.isEmpty()) {
                choose.run();
            }
        });
        return cell;
    }

    private static void onKey(KeyEvent event, ListView<?> list, Runnable choose) {
        switch (event.getCode()) {
            case DOWN -> list.getSelectionModel().selectNext();
            case UP -> list.getSelectionModel().selectPrevious();
            case ENTER -> choose.run();
            default -> {
                return;
            }
        }
        list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 2));
        event.consume();
    }

    private static boolean matches(String text, String typed) {
        return Arrays.stream(plain(typed).strip().split("\\s+")).allMatch(plain(text)::contains);
    }

    private static String plain(String text) {
        return Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replace('ł', 'l');
    }
}

package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.displaying;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.searchField;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.SelectionModel;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.tariffworkbench.text.SearchTextNormalizer;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A button that drops down a long list under a search box. The arrow keys move through the list, and Enter chooses. */
public class SearchableListButton<T> extends Button {
    private static final int LIST_HEIGHT = 340;
    protected static final int LIST_WIDTH = 480;

    /** So many rows stay in view above the selected one. */
    private static final int ROWS_ABOVE = 2;

    /**
     * Makes a button with no text.
     *
     * @param find is asked each time that the list opens, for a function that gives the matches of what was typed
     * @param cells makes a cell, which calls its argument when it is clicked
     */
    protected SearchableListButton(
            String prompt,
            String noneFound,
            Supplier<Function<String, List<T>>> find,
            Function<Consumer<T>, ListCell<T>> cells,
            Consumer<T> whenChosen) {
        setGraphic(new FontIcon(Feather.CHEVRON_DOWN));
        setContentDisplay(ContentDisplay.RIGHT);
        setMnemonicParsing(false);
        setOnAction(event -> open(prompt, noneFound, find.get(), cells, whenChosen));
    }

    private void open(
            String prompt,
            String noneFound,
            Function<String, List<T>> find,
            Function<Consumer<T>, ListCell<T>> cells,
            Consumer<T> whenChosen) {
        ListView<T> list = withId("choices", new ListView<>());
        list.setFocusTraversable(false);
        list.setPlaceholder(hint(noneFound));
        list.setPrefSize(LIST_WIDTH, LIST_HEIGHT);

        TextField search = searchField("search", prompt);
        search.textProperty().subscribe(typed -> {
            list.getItems().setAll(find.apply(typed));
            select(list, 0);
        });

        VBox content = styled(column(search, list), "search-popup");
        content.getStylesheets().add(stylesheet("search.css"));
        Consumer<T> choose = choice -> {
            content.getScene().getWindow().hide();
            whenChosen.accept(choice);
        };
        list.setCellFactory(view -> cells.apply(choose));

        SelectionModel<T> selection = list.getSelectionModel();
        KeyActions.intercept(content, KeyCode.DOWN, () -> select(list, selection.getSelectedIndex() + 1));
        KeyActions.intercept(content, KeyCode.UP, () -> select(list, selection.getSelectedIndex() - 1));
        KeyActions.intercept(
                content,
                KeyCode.ENTER,
                () -> Optional.ofNullable(selection.getSelectedItem()).ifPresent(choose));

        PopOvers.showUnder(this, content);
        search.requestFocus();
    }

    private static void select(ListView<?> list, int index) {
        if (index >= 0 && index < list.getItems().size()) {
            list.getSelectionModel().select(index);
            list.scrollTo(Math.max(0, index - ROWS_ABOVE));
        }
    }

    /** For choices that are lines of text. They are asked for each time that the list opens. */
    public static <T> SearchableListButton<T> ofTexts(
            String id,
            Supplier<List<T>> choices,
            Function<T, String> toText,
            Consumer<T> whenChosen,
            ViewContext context) {
        SearchableListButton<T> button = new SearchableListButton<>(
                context.text("what-if.search"),
                context.text("what-if.search.none"),
                () -> finder(choices.get(), toText),
                choose -> textCell(toText, choose),
                whenChosen);
        return withId(id, styled(button, "chooser"));
    }

    private static <T> Function<String, List<T>> finder(List<T> all, Function<T, String> toText) {
        return typed -> {
            List<String> words = SearchTextNormalizer.of(typed);
            return all.stream()
                    .filter(choice -> SearchTextNormalizer.hasAll(toText.apply(choice), words))
                    .toList();
        };
    }

    private static <T> ListCell<T> textCell(Function<T, String> toText, Consumer<T> choose) {
        ListCell<T> cell = new TextFieldListCell<>(displaying(toText));
        cell.setWrapText(true);
        cell.setPrefWidth(0);
        cell.setOnMouseClicked(event -> {
            if (!cell.isEmpty()) {
                choose.accept(cell.getItem());
            }
        });
        return cell;
    }
}

package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.stylesheet;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.jspecify.annotations.Nullable;

/** A long list under a box to search it, led by the arrow keys and Enter. */
public final class SearchPopup<T> {
    /** So many rows stay in view above the selected one. */
    private static final int ROWS_ABOVE = 2;

    private final TextField search = withId("search", new TextField());
    private final ListView<T> list = withId("choices", new ListView<>());
    private final VBox content = styled(column(search, list), "search-popup");
    private final Consumer<T> whenChosen;
    private @Nullable PopOver popOver;

    /** {@code find} gives the choices that answer what was typed. */
    public SearchPopup(String prompt, String noneFound, Function<String, List<T>> find, Consumer<T> whenChosen) {
        this.whenChosen = whenChosen;
        list.setFocusTraversable(false);
        list.setPlaceholder(hint(noneFound));

        search.setPromptText(prompt);
        search.setAccessibleText(prompt);
        search.textProperty().subscribe(typed -> {
            list.getItems().setAll(find.apply(typed));
            select(0);
        });

        content.getStylesheets().add(stylesheet("search.css"));
        content.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    }

    /** The cells call {@link #choose} when they are clicked. */
    public void showUnder(Node owner, double width, double height, Supplier<ListCell<T>> cells) {
        list.setPrefSize(width, height);
        list.setCellFactory(view -> cells.get());
        popOver = PopOvers.showUnder(owner, content);
        search.requestFocus();
    }

    public void choose(T choice) {
        if (popOver != null) {
            popOver.hide();
        }
        whenChosen.accept(choice);
    }

    private void press(KeyEvent event) {
        int selected = list.getSelectionModel().getSelectedIndex();
        switch (event.getCode()) {
            case DOWN -> select(selected + 1);
            case UP -> select(selected - 1);
            case ENTER ->
                Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(this::choose);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void select(int index) {
        if (index >= 0 && index < list.getItems().size()) {
            list.getSelectionModel().select(index);
            list.scrollTo(Math.max(0, index - ROWS_ABOVE));
        }
    }
}

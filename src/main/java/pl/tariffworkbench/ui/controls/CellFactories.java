package pl.tariffworkbench.ui.controls;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.css.PseudoClass;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;

/** Sets up the cells of a list and the rows of a table, so that a view needs no cell class of its own. */
public final class CellFactories {

    private CellFactories() {}

    /** The caller fills a cell, which has been cleared. Cells take the list's width, so it never scrolls sideways. */
    public static <T> void draw(ListView<T> list, BiConsumer<ListCell<T>, T> draw) {
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setPrefWidth(0);
                setText(null);
                setGraphic(null);
                setAccessibleText(null);
                if (item != null && !empty) {
                    draw.accept(this, item);
                }
            }
        });
    }

    /** Gives a pseudo-class to the rows that pass a test. It replaces the table's row factory. */
    public static <R> void markRows(TableView<R> table, PseudoClass mark, Predicate<R> test) {
        table.setRowFactory(view -> new TableRow<>() {
            @Override
            protected void updateItem(@Nullable R row, boolean empty) {
                super.updateItem(row, empty);
                pseudoClassStateChanged(mark, row != null && !empty && test.test(row));
            }
        });
    }

    /** A double click on a row, or Enter, opens it. It replaces the table's row factory. */
    public static <R> void openRows(TableView<R> table, Consumer<R> open) {
        table.setRowFactory(view -> {
            TableRow<R> row = new TableRow<>();
            row.setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && !row.isEmpty()) {
                    open.accept(row.getItem());
                }
            });
            return row;
        });
        KeyActions.onPress(table, KeyCode.ENTER, () -> selectedIn(table).ifPresent(open));
    }

    public static <R> Optional<R> selectedIn(TableView<R> table) {
        return Optional.ofNullable(table.getSelectionModel().getSelectedItem());
    }
}

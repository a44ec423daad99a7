package pl.tariffworkbench.ui.importing;

import atlantafx.base.theme.Styles;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/** Columns of a table that is only looked at. */
final class PreviewColumns {

    private PreviewColumns() {}

    static <R> TableColumn<R, String> text(String title, double width, Function<R, String> content) {
        TableColumn<R, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new SimpleStringProperty(content.apply(cell.getValue())));
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        return column;
    }

    static <R> TableColumn<R, String> figures(String title, double width, Function<R, String> content) {
        TableColumn<R, String> column = text(title, width, content);
        column.getStyleClass().add("figures");
        return column;
    }

    /** Tints the rows that need the user's eye. */
    static <R> void flag(TableView<R> table, Predicate<R> needsAttention) {
        table.getStyleClass().addAll(Styles.DENSE, "import-table");
        table.setRowFactory(view -> new TableRow<>() {
            @Override
            protected void updateItem(@Nullable R row, boolean empty) {
                super.updateItem(row, empty);
                pseudoClassStateChanged(Styles.STATE_WARNING, row != null && !empty && needsAttention.test(row));
            }
        });
    }
}

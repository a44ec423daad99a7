package pl.tariffworkbench.ui.controls;

import java.util.Comparator;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import org.jspecify.annotations.Nullable;

/** Makes the columns of read-only tables. A column cannot be moved, and sorts only if it is told how. */
public final class TableColumns {

    private TableColumns() {}

    public static <R> TableColumn<R, R> text(String title, double width, Function<R, String> text) {
        return drawn(title, width, (cell, row) -> cell.setText(text.apply(row)));
    }

    /** Right-aligned text. */
    public static <R> TableColumn<R, R> figures(String title, double width, Function<R, String> text) {
        return rightAligned(text(title, width, text));
    }

    /** Right-aligned numbers or amounts that sort by value. A row with no number has an empty cell. */
    public static <R, N extends Comparable<N>> TableColumn<R, R> numbers(
            String title, double width, Function<R, @Nullable N> number, Function<N, String> format) {
        Function<R, String> text = row -> {
            N value = number.apply(row);
            return value == null ? "" : format.apply(value);
        };
        return sortedBy(number, figures(title, width, text));
    }

    /** A text over a smaller one; the row grows to hold both. */
    public static <R> TableColumn<R, R> twoLines(String title, double width, Function<R, TwoLineCell.Lines> lines) {
        TableColumn<R, R> column = plain(title, width);
        column.setCellFactory(owner -> new TwoLineCell<>(lines));
        return column;
    }

    /** As {@link #twoLines}, for texts that change while the rows stay. */
    public static <R> TableColumn<R, TwoLineCell.Lines> liveTwoLines(
            double width, Function<R, ObservableValue<TwoLineCell.Lines>> lines) {
        TableColumn<R, TwoLineCell.Lines> column = fixed("", width);
        column.setCellValueFactory(cell -> lines.apply(cell.getValue()));
        column.setCellFactory(owner -> new TwoLineCell<>(Function.identity()));
        return column;
    }

    /** The caller sets the text or the graphic of a cell, which has been cleared. */
    public static <R> TableColumn<R, R> drawn(String title, double width, BiConsumer<TableCell<R, R>, R> draw) {
        TableColumn<R, R> column = plain(title, width);
        column.setCellFactory(owner -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable R row, boolean empty) {
                super.updateItem(row, empty);
                setText(null);
                setGraphic(null);
                if (row != null && !empty) {
                    draw.accept(this, row);
                }
            }
        });
        return column;
    }

    /** Each cell's value is its whole row. The caller supplies the cells. */
    public static <R> TableColumn<R, R> plain(String title, double width) {
        TableColumn<R, R> column = fixed(title, width);
        column.setCellValueFactory(cell -> new SimpleObjectProperty<>(cell.getValue()));
        return column;
    }

    public static <R, T> TableColumn<R, T> rightAligned(TableColumn<R, T> column) {
        column.getStyleClass().add("figures");
        return column;
    }

    /** Rows with no key come first. */
    public static <R, K extends Comparable<? super K>> TableColumn<R, R> sortedBy(
            Function<R, @Nullable K> key, TableColumn<R, R> column) {
        column.setSortable(true);
        column.setComparator(Comparator.comparing(key, Comparator.nullsFirst(Comparator.<K>naturalOrder())));
        return column;
    }

    private static <R, T> TableColumn<R, T> fixed(String title, double width) {
        TableColumn<R, T> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        return column;
    }
}

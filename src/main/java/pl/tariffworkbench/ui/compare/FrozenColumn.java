package pl.tariffworkbench.ui.compare;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.TableColumnHeader;
import org.jspecify.annotations.Nullable;

/** Keeps a table's first column in view while the others scroll under it, which JavaFX's table cannot do itself. */
final class FrozenColumn {
    private final TableView<?> table;
    private final DoubleProperty scrolled = new SimpleDoubleProperty();
    private @Nullable ScrollBar bar;

    FrozenColumn(TableView<?> table) {
        this.table = table;
    }

    /** Keeps a node in place. Call it for each cell of the first column. */
    <N extends Node> N pin(N cell) {
        cell.translateXProperty().bind(scrolled);
        cell.setViewOrder(-1);
        return cell;
    }

    /** Call it after each layout of the table, whose skin makes the scroll bar and the headers of new columns. */
    void followLayout() {
        if (bar == null) {
            for (Node node : table.lookupAll(".scroll-bar")) {
                if (node instanceof ScrollBar found && found.getOrientation() == Orientation.HORIZONTAL) {
                    bar = found;
                    scrolled.bind(found.valueProperty());
                }
            }
        }
        for (Node node : table.lookupAll(".column-header")) {
            if (node instanceof TableColumnHeader header
                    && table.getColumns().indexOf(header.getTableColumn()) == 0
                    && !header.translateXProperty().isBound()) {
                pin(header);
            }
        }
    }

    /** Scrolls back until no part of a column is under the first. */
    void uncover(int column) {
        double left = table.getColumns().stream()
                .limit(column)
                .skip(1)
                .mapToDouble(TableColumn::getWidth)
                .sum();
        if (bar != null && bar.getValue() > left) {
            bar.setValue(left);
        }
    }
}

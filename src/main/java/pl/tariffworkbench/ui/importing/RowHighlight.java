package pl.tariffworkbench.ui.importing;

import atlantafx.base.theme.Styles;
import java.util.function.Predicate;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/** Tints the rows of a preview table that need attention. */
final class RowHighlight {

    private RowHighlight() {}

    static <R> void install(TableView<R> table, Predicate<R> needsAttention) {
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

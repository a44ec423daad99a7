package pl.tariffworkbench.ui.grid;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.value.Message;

/** The data that a grid shows and edits. Texts are in the current language. Only the cells in view are requested. */
public interface GridModel {

    List<GridColumn> columns();

    int rowCount();

    GridCell cell(int row, int column);

    /**
     * Applies typed texts as one undo step. A blank text empties its cell. A model may keep a bad text and show its
     * {@link GridCell#problem}, or change nothing and return the reason, which keeps the cell's editor open.
     */
    Optional<Message> setTexts(List<GridCellEdit> texts);

    /** Fires whenever anything that the grid shows may have changed. */
    ObservableValue<?> changes();

    /** The row's header, which stays in view when the grid scrolls sideways. */
    default String rowHeader(int row) {
        return String.valueOf(row + 1);
    }

    /** The result of {@link #paste}. */
    sealed interface PasteResult {
        /** Texts for the grid to insert, starting at the selected cell. */
        record Block(List<List<String>> rows) implements PasteResult {}

        /** The model has placed the rows itself, or says why it cannot. */
        record Handled(Optional<Message> problem) implements PasteResult {}
    }

    /** Lets a model place pasted rows by their content, instead of at the selection. */
    default PasteResult paste(List<List<String>> rows, int currentRow) {
        return new PasteResult.Block(rows);
    }

    /** Whether {@link #setTexts} takes rows past the last, and adds them. */
    default boolean growsOnPaste() {
        return false;
    }
}

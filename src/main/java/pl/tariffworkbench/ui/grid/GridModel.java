package pl.tariffworkbench.ui.grid;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.domain.value.Message;

/** What a grid shows and edits. All texts are in the window's language. Only the cells in view are asked for. */
public interface GridModel {

    List<GridColumn> columns();

    int rowCount();

    GridCell cell(int row, int column);

    /**
     * Takes typed texts as one edit, with one step to undo. A blank text empties its cell. A model may keep a bad text
     * and show its {@link GridCell#problem}, or change nothing and give the reason, which keeps the typing open.
     */
    Optional<Message> setTexts(List<GridCellEdit> texts);

    /** Fires whenever anything that the grid shows may have changed. */
    ObservableValue<?> changes();

    /** What stands to the left of a row, and stays in view. */
    default String rowHeader(int row) {
        return String.valueOf(row + 1);
    }

    /** What a model makes of pasted rows. */
    sealed interface PasteResult {
        /** Texts that go in from the selected cell. */
        record Block(List<List<String>> rows) implements PasteResult {}

        /** The model has placed the rows itself, or says why it cannot. */
        record Handled(Optional<Message> problem) implements PasteResult {}
    }

    /** Lets a model place pasted rows by what they say, and not by where the selection is. */
    default PasteResult paste(List<List<String>> rows, int currentRow) {
        return new PasteResult.Block(rows);
    }

    /** Whether {@link #setTexts} takes rows past the last, and adds them. */
    default boolean growsOnPaste() {
        return false;
    }
}

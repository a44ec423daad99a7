package pl.tariffworkbench.ui.state;

import javafx.beans.value.ObservableBooleanValue;

/** What Undo and Redo act on. */
public interface UndoTarget {

    ObservableBooleanValue canUndo();

    ObservableBooleanValue canRedo();

    void undo();

    void redo();
}

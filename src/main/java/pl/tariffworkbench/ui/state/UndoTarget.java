package pl.tariffworkbench.ui.state;

import javafx.beans.value.ObservableBooleanValue;

/** An edit history that the Undo and Redo menu commands can act on. */
public interface UndoTarget {

    ObservableBooleanValue canUndo();

    ObservableBooleanValue canRedo();

    void undo();

    void redo();
}

package pl.tariffworkbench.ui.state;

import javafx.beans.value.ObservableBooleanValue;

/** What Undo and Redo act on. */
public interface Editing {

    ObservableBooleanValue canUndo();

    ObservableBooleanValue canRedo();

    void undo();

    void redo();
}

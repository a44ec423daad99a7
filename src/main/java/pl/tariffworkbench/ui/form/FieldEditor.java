package pl.tariffworkbench.ui.form;

import javafx.scene.Node;

/** The part of a form that edits one field. */
interface FieldEditor {

    Node node();

    /** Shows what the view-model holds now. */
    void refresh();

    /** Called when the editor is taken off the screen for good. */
    default void close() {}
}

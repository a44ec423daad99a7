package pl.tariffworkbench.ui.form;

import javafx.scene.Node;

/** Where a form shows the help texts of its fields. */
public enum FieldHelpPlacement {
    UNDER_FIELD,
    /** In a {@link FieldHelpBar}, one field at a time, so that more fields are in view. */
    HELP_BAR;

    /** Gives the help to the bar, if there is one, and returns what is left to write under the field. */
    String place(Node field, String label, String help) {
        FieldHelpBar.attach(field, label + ": " + help);
        return this == UNDER_FIELD ? help : "";
    }
}

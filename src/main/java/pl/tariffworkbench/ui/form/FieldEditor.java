package pl.tariffworkbench.ui.form;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The part of a form that edits one field. */
interface FieldEditor {

    Node node();

    /** Shows what the view-model holds now. */
    void refresh();

    /** Called when the editor is taken off the screen for good. */
    default void close() {}

    /** A small button under a group or a table. */
    static Button toolButton(String id, String text, Ikon icon, Runnable action) {
        return button(id, text, icon, action, Styles.FLAT, Styles.SMALL, "table-tool");
    }

    /** The button that unfolds an optional group or table. */
    static Button openButton(Field<?> field, Runnable open, ViewContext context) {
        Button button = toolButton("open-" + field.name(), context.text("form.table.open"), Feather.PLUS, open);
        button.setAccessibleText(button.getText() + ": " + context.text(field.label()));
        return button;
    }
}

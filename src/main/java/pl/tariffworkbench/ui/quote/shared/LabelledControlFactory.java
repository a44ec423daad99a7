package pl.tariffworkbench.ui.quote.shared;

import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import javafx.beans.property.StringProperty;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.ui.controls.DayTextField;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.entry.TypedEntry;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Makes labelled text controls that are bound to typed entries. */
public record LabelledControlFactory(ViewContext context) {

    public LabelledControl line(String id, String labelKey, TypedEntry<?> entry) {
        return of(withId(id, new TextField()), labelKey, entry);
    }

    public LabelledControl number(String id, String labelKey, Unit unit, TypedEntry<?> entry) {
        return LabelledControl.number(id, context.text(labelKey), unit, entry, context);
    }

    public DayTextField day(String id) {
        return withId(id, new DayTextField(context.texts()));
    }

    public LabelledControl of(TextInputControl input, String labelKey, TypedEntry<?> entry) {
        return LabelledControl.typed(input, context.text(labelKey), entry, context);
    }

    /** A text area with so many rows. */
    public LabelledControl lines(String id, String labelKey, StringProperty text, int rows) {
        TextArea input = withId(id, new TextArea());
        input.setPrefRowCount(rows);
        input.setMinHeight(Region.USE_PREF_SIZE);
        input.setWrapText(true);
        // A text area would take Tab as a character. With Ctrl, it moves on instead.
        input.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.TAB && !key.isControlDown()) {
                key.consume();
                input.fireEvent(
                        new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, key.isShiftDown(), true, false, false));
            }
        });
        context.link(input.textProperty(), text);
        return new LabelledControl(context.text(labelKey), input);
    }
}

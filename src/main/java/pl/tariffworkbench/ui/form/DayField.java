package pl.tariffworkbench.ui.form;

import atlantafx.base.controls.CustomTextField;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.DatePicker;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.text.DateParser;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.Nodes;

/** A text field with a calendar. A date picker's own editor will not do, since it wipes a text that it cannot read. */
final class DayField extends CustomTextField {

    private final DatePicker calendar = new DatePicker();

    DayField(Texts texts) {
        // The picker is there only for its pop-up.
        calendar.setManaged(false);
        calendar.setOpacity(0);
        calendar.setMouseTransparent(true);
        calendar.setFocusTraversable(false);
        calendar.valueProperty().subscribe((before, day) -> {
            if (day != null && calendar.isShowing()) {
                setText(texts.dates().day(day));
            }
        });

        Button open = Nodes.iconButton("calendar", texts.get("form.calendar"), Feather.CALENDAR, this::openCalendar);
        open.setFocusTraversable(false);
        setRight(Nodes.styled(new HBox(open, calendar), "field-steps"));
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN && event.isAltDown()) {
                openCalendar();
                event.consume();
            }
        });
    }

    private void openCalendar() {
        requestFocus();
        calendar.setValue(DateParser.parse(getText()).found().orElse(null));
        Point2D corner = calendar.getParent().sceneToLocal(localToScene(0, 0));
        calendar.resizeRelocate(corner.getX(), corner.getY(), getWidth(), getHeight());
        calendar.show();
    }
}

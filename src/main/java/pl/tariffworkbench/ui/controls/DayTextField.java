package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import atlantafx.base.controls.CustomTextField;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.DatePicker;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.parse.DateParser;
import pl.tariffworkbench.text.parse.Parsed;

/** A text field with a calendar. A date picker's own editor will not do, since it wipes a text that it cannot read. */
public final class DayTextField extends CustomTextField {
    private final DatePicker calendar = new DatePicker();
    private final Texts texts;
    private boolean showing;

    /** Reports what is typed as it is typed, readable or not. */
    public DayTextField(Texts texts, Consumer<Parsed<LocalDate>> whenTyped) {
        this(texts);
        textProperty().subscribe((before, typed) -> {
            if (!showing) {
                whenTyped.accept(DateParser.parse(typed));
            }
        });
    }

    public DayTextField(Texts texts) {
        this.texts = texts;
        getStyleClass().add("day-field");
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

        Button open = iconButton("calendar", texts.get("shell.calendar"), Feather.CALENDAR, this::openCalendar);
        open.setFocusTraversable(false);
        setRight(styled(new HBox(open, calendar), "field-steps"));
        KeyActions.intercept(this, key -> key.getCode() == KeyCode.DOWN && key.isAltDown(), this::openCalendar);
    }

    /** Shows a day that came from elsewhere. If it is what the user typed, their spelling stays. */
    public void show(LocalDate day) {
        if (!DateParser.parse(getText()).found().equals(Optional.of(day))) {
            showing = true;
            setText(texts.dates().day(day));
            showing = false;
        }
    }

    private void openCalendar() {
        requestFocus();
        calendar.setValue(DateParser.parse(getText()).found().orElse(null));
        Point2D corner = calendar.getParent().sceneToLocal(localToScene(0, 0));
        calendar.resizeRelocate(corner.getX(), corner.getY(), getWidth(), getHeight());
        calendar.show();
    }
}

package pl.tariffworkbench.ui.controls;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.DatePicker;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.text.DateParser;
import pl.tariffworkbench.text.Parsed;
import pl.tariffworkbench.text.Texts;

/** A date picker that reads what is typed as it is typed, and reports what it cannot read. */
public final class DayPicker extends DatePicker {

    private final Texts texts;
    private boolean showing;

    public DayPicker(Texts texts, Consumer<Parsed<LocalDate>> whenChosen) {
        this.texts = texts;
        setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable LocalDate day) {
                return day == null ? "" : texts.dates().day(day);
            }

            @Override
            public @Nullable LocalDate fromString(String typed) {
                return DateParser.parse(typed).found().orElse(getValue());
            }
        });
        getEditor().textProperty().addListener((property, before, typed) -> {
            if (!showing) {
                whenChosen.accept(DateParser.parse(typed));
            }
        });
    }

    /** Shows a day that came from elsewhere. If it is what the user typed, their spelling stays. */
    public void show(LocalDate day) {
        if (!DateParser.parse(getEditor().getText()).found().equals(Optional.of(day))) {
            showing = true;
            setValue(day);
            getEditor().setText(texts.dates().day(day));
            showing = false;
        }
    }
}

package pl.tariffworkbench.ui.quote.need;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A row of joined buttons, of which exactly one is pressed. */
final class Segments<T> extends HBox {
    /** The buttons' ids are the prefix and each one's position. */
    Segments(String idPrefix, List<T> values, Function<T, String> label, Property<T> chosen, ViewContext context) {
        for (int i = 0; i < values.size(); i++) {
            T value = values.get(i);
            ToggleButton button = Nodes.withId(idPrefix + i, new ToggleButton(label.apply(value)));
            button.getStyleClass()
                    .add(i == 0 ? Styles.LEFT_PILL : i == values.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
            button.setMinWidth(USE_PREF_SIZE);
            button.setOnAction(event -> {
                button.setSelected(true);
                chosen.setValue(value);
            });
            context.watch(chosen, now -> button.setSelected(now.equals(value)));
            getChildren().add(button);
        }
    }
}

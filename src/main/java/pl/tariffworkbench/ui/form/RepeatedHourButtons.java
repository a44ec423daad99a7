package pl.tariffworkbench.ui.form;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.layout.FlowPane;
import pl.tariffworkbench.domain.input.DateTimeFieldKind;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.ui.controls.NodeFactory;

/** Asks which of the two hours is meant, on the night when the clocks go back. It takes no room at other times. */
final class RepeatedHourButtons extends FlowPane {

    private static final int GAP = 6;

    private final Consumer<Value> whenChosen;
    private List<DropDownOption> shown = List.of();

    RepeatedHourButtons(Consumer<Value> whenChosen) {
        super(GAP, GAP);
        this.whenChosen = whenChosen;
    }

    void show(FieldState state) {
        List<DropDownOption> hours = state.kind() instanceof DateTimeFieldKind ? state.options() : List.of();
        if (!hours.equals(shown)) {
            shown = hours;
            getChildren().clear();
            hours.forEach(hour -> getChildren()
                    .add(button(
                            "hour-" + getChildren().size(),
                            hour.label(),
                            () -> whenChosen.accept(hour.value().orElseThrow()),
                            Styles.SMALL)));
        }
        for (int i = 0; i < hours.size(); i++) {
            boolean chosen = state.chosen().equals(Optional.of(hours.get(i)));
            getChildren().get(i).pseudoClassStateChanged(NodeFactory.SELECTED, chosen);
        }
        setShown(this, !hours.isEmpty());
    }
}

package pl.tariffworkbench.ui.form;

import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import pl.tariffworkbench.domain.input.DateTimeFieldKind;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.controls.ReusedNodes;

/** Asks which of the two hours is meant, on the night when the clocks go back. It takes no room at other times. */
final class RepeatedHourButtons extends FlowPane {

    private static final int GAP = 6;

    private final ReusedNodes<Button> buttons;
    private List<DropDownOption> hours = List.of();

    RepeatedHourButtons(Consumer<Value> whenChosen) {
        super(GAP, GAP);
        IntConsumer choose =
                position -> whenChosen.accept(hours.get(position).value().orElseThrow());
        buttons = new ReusedNodes<>(
                this, position -> button("hour-" + position, "", () -> choose.accept(position), Styles.SMALL));
    }

    void show(FieldState state) {
        hours = state.kind() instanceof DateTimeFieldKind ? state.options() : List.of();
        buttons.show(hours, (button, hour) -> {
            button.setText(hour.label());
            button.pseudoClassStateChanged(NodeFactory.SELECTED, state.chosen().equals(Optional.of(hour)));
        });
        setShown(this, !hours.isEmpty());
    }
}

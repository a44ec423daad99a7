package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.Property;
import javafx.scene.control.ToggleButton;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.ui.screen.ViewContext;

/** A row of joined buttons, of which one is pressed. It reports the user's choices only. */
public final class SegmentedChoice<T> extends SegmentedButton {

    private final Function<T, String> toId;
    private final Function<T, String> toText;
    private List<T> choices = List.of();
    private boolean updating;

    /** {@code toId} gives the node id of a choice's button. */
    public SegmentedChoice(Function<T, String> toId, Function<T, String> toText, Consumer<T> whenChosen) {
        this.toId = toId;
        this.toText = toText;
        setFocusTraversable(false);
        setMinWidth(USE_PREF_SIZE);
        getToggleGroup().selectedToggleProperty().subscribe((before, pressed) -> {
            if (!updating && pressed instanceof ToggleButton button) {
                whenChosen.accept(choices.get(getButtons().indexOf(button)));
            }
        });
    }

    /** Edits a property. A button's id is the prefix and its choice's code. */
    public static <E extends CodedEnum> SegmentedChoice<E> of(
            String idPrefix, List<E> choices, Function<E, Message> label, Property<E> chosen, ViewContext context) {
        SegmentedChoice<E> buttons = new SegmentedChoice<>(
                choice -> idPrefix + choice.code(), choice -> context.text(label.apply(choice)), chosen::setValue);
        context.watch(chosen, now -> buttons.show(choices, now));
        return buttons;
    }

    /** The buttons, and so the focus, are kept while the choices stay the same. Their texts are refreshed. */
    public void show(List<T> newChoices, @Nullable T chosen) {
        updating = true;
        if (!choices.equals(newChoices)) {
            choices = List.copyOf(newChoices);
            getButtons().setAll(choices.stream().map(this::button).toList());
        }
        for (int i = 0; i < choices.size(); i++) {
            getButtons().get(i).setText(toText.apply(choices.get(i)));
            getButtons().get(i).setSelected(choices.get(i).equals(chosen));
        }
        updating = false;
    }

    /** Disables the buttons of unavailable choices. Call it after {@link #show}. */
    public void disable(Predicate<T> unavailable) {
        for (int i = 0; i < choices.size(); i++) {
            getButtons().get(i).setDisable(unavailable.test(choices.get(i)));
        }
    }

    private ToggleButton button(T choice) {
        ToggleButton button = new ToggleButton() {
            /** Pressing the pressed button must not release it. */
            @Override
            public void fire() {
                if (!isSelected()) {
                    super.fire();
                }
            }
        };
        button.setMnemonicParsing(false);
        button.setMinWidth(USE_PREF_SIZE);
        return withId(toId.apply(choice), button);
    }
}

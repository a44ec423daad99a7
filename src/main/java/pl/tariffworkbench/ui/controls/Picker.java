package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.displaying;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import org.jspecify.annotations.Nullable;

/** A drop-down list that reports the user's choices only, never the ones that it is told to show. */
public final class Picker<T> extends ComboBox<T> {

    private static final int VISIBLE_ROWS = 12;

    private boolean showingValue;

    public Picker(Function<T, String> toText, Consumer<T> whenChosen) {
        setConverter(displaying(toText));
        setVisibleRowCount(VISIBLE_ROWS);
        valueProperty().addListener((property, before, chosen) -> {
            if (!showingValue && chosen != null) {
                whenChosen.accept(chosen);
            }
        });
    }

    /** The choices, after an empty one that stands for "none" or "any". */
    public static <T> List<Optional<T>> noneOr(List<T> choices) {
        return Stream.concat(Stream.of(Optional.<T>empty()), choices.stream().map(Optional::of))
                .toList();
    }

    public void show(List<T> choices, @Nullable T chosen) {
        showingValue = true;
        if (!getItems().equals(choices)) {
            // JavaFX keeps a value's old index when the list changes under it, and then shows another row or none.
            setValue(null);
            getItems().setAll(choices);
        }
        setValue(chosen);
        showingValue = false;
    }
}

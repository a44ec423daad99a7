package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.displaying;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** A drop-down list that reports the user's choices only, never the ones that it is told to show. */
public final class DropDown<T> extends ComboBox<T> {

    private static final int VISIBLE_ROWS = 12;

    private boolean showingValue;

    public DropDown(Function<T, String> toText, Consumer<T> whenChosen) {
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

    /** Fills the width that it is given, and wraps long choices. It shows its prompt text while nothing is chosen. */
    public DropDown<T> wrapping() {
        return wrapping(choice -> "");
    }

    /** The same, with a description under each choice in the list. */
    public DropDown<T> wrapping(Function<T, String> toDescription) {
        DropDownListCell.install(this, getConverter()::toString, toDescription);
        setMinHeight(USE_PREF_SIZE);
        setButtonCell(new ChosenCell());
        return this;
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

    /** The cell that shows the chosen value while the list is closed. */
    private final class ChosenCell extends ListCell<T> {

        ChosenCell() {
            setWrapText(true);
            // The height follows the width, which is known only once the layout under way has ended.
            widthProperty().subscribe(() -> Platform.runLater(DropDown.this::requestLayout));
        }

        @Override
        protected void updateItem(@Nullable T item, boolean empty) {
            super.updateItem(item, empty);
            // A value that is not on the list comes as no item.
            T value = getValue();
            setText(value == null ? getPromptText() : getConverter().toString(value));
        }

        @Override
        protected double computePrefHeight(double width) {
            Text ruler = new Text(getText() == null ? "" : getText());
            ruler.setFont(getFont());
            ruler.setWrappingWidth(Math.max(0, getWidth() - snappedLeftInset() - snappedRightInset()));
            return snappedTopInset() + Math.ceil(ruler.getLayoutBounds().getHeight()) + snappedBottomInset();
        }
    }
}

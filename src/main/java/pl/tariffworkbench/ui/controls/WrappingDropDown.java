package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** Makes a drop-down list as wide as its container allows, with long choices wrapped in the list and in the box. */
public final class WrappingDropDown {

    private WrappingDropDown() {}

    /** The box shows its prompt text while nothing is chosen. */
    public static <T, C extends ComboBox<T>> C wrap(C box) {
        wrapList(box, choice -> box.getConverter().toString(choice), choice -> "");
        box.setMinHeight(Region.USE_PREF_SIZE);
        box.setButtonCell(new ChosenCell<>(box));
        return box;
    }

    /** Wraps the list alone, with each choice's description, if it has one, in small print under it. */
    public static <T> void wrapList(ComboBox<T> box, Function<T, String> toText, Function<T, String> toDescription) {
        box.setMinWidth(0);
        box.setPrefWidth(0);
        box.setMaxWidth(Double.MAX_VALUE);
        box.setCellFactory(list -> new OptionCell<>(box, toText, toDescription));
    }

    private static final class OptionCell<T> extends ListCell<T> {

        /** The list's padding and scroll bar. */
        private static final double LIST_MARGINS = 24;

        private final ComboBox<T> box;
        private final Function<T, String> toText;
        private final Function<T, String> toDescription;
        private final Label text = paragraph("");
        private final Label description = hint("");
        private final VBox lines = styled(new VBox(text, description), "lines");

        OptionCell(ComboBox<T> box, Function<T, String> toText, Function<T, String> toDescription) {
            this.box = box;
            this.toText = toText;
            this.toDescription = toDescription;
            getStyleClass().add("option");
            setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
            setGraphic(lines);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable T item, boolean empty) {
            super.updateItem(item, empty);
            text.setText(item == null || empty ? "" : toText.apply(item));
            showText(description, item == null || empty ? "" : toDescription.apply(item));
            setAccessibleText((text.getText() + " " + description.getText()).strip());
        }

        @Override
        protected double computePrefHeight(double width) {
            // The list is placed by its height before it has a width of its own. It will be as wide as the box.
            return lines.prefHeight(Math.max(width, box.getWidth() - LIST_MARGINS));
        }

        @Override
        protected double computeMinHeight(double width) {
            return computePrefHeight(width);
        }

        @Override
        protected void layoutChildren() {
            lines.resizeRelocate(0, 0, getWidth(), getHeight());
        }
    }

    private static final class ChosenCell<T> extends ListCell<T> {

        private final ComboBox<T> box;

        ChosenCell(ComboBox<T> box) {
            this.box = box;
            setWrapText(true);
            // The height follows the width, which is known only once the layout under way has ended.
            widthProperty().subscribe(() -> Platform.runLater(box::requestLayout));
        }

        @Override
        protected void updateItem(@Nullable T item, boolean empty) {
            super.updateItem(item, empty);
            // A value that is not on the list comes as no item.
            T value = box.getValue();
            setText(value == null ? box.getPromptText() : box.getConverter().toString(value));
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

package pl.tariffworkbench.ui.controls;

import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** Makes a drop-down list as wide as its container allows, with long choices wrapped in the list and in the box. */
public final class WrappingDropDown {

    private WrappingDropDown() {}

    /** The box shows its prompt text while nothing is chosen. */
    public static <T, C extends ComboBox<T>> C wrap(C box) {
        wrapList(box, choice -> box.getConverter().toString(choice));
        box.setMinHeight(Region.USE_PREF_SIZE);
        box.setButtonCell(new ChosenCell<>(box));
        return box;
    }

    static <T> void wrapList(ComboBox<T> box, Function<T, String> toText) {
        box.setMinWidth(0);
        box.setPrefWidth(0);
        box.setMaxWidth(Double.MAX_VALUE);
        box.setCellFactory(list -> {
            ListCell<T> cell = Nodes.styled(new TextFieldListCell<>(Nodes.displaying(toText)), "option");
            cell.setWrapText(true);
            cell.setPrefWidth(0);
            return cell;
        });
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
            setText(
                    item == null || empty
                            ? box.getPromptText()
                            : box.getConverter().toString(item));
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

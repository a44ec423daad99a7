package pl.tariffworkbench.ui.importing;

import javafx.application.Platform;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** Shows a drop-down list's choice on as many lines as it needs, since headings and rules may have long names. */
final class WrappingChoice<T> extends ListCell<T> {

    private final ComboBox<T> owner;

    private WrappingChoice(ComboBox<T> owner) {
        this.owner = owner;
        setWrapText(true);
        // The height follows the width, which is known only once the layout under way has ended.
        widthProperty().subscribe(() -> Platform.runLater(owner::requestLayout));
    }

    /** Makes the list as wide as the room that it is given, whatever its choices. */
    static <T> void installIn(ComboBox<T> list, String prompt) {
        list.setPromptText(prompt);
        list.setMinSize(0, USE_PREF_SIZE);
        list.setPrefWidth(0);
        list.setMaxWidth(Double.MAX_VALUE);
        list.setButtonCell(new WrappingChoice<>(list));
    }

    @Override
    protected void updateItem(@Nullable T item, boolean empty) {
        super.updateItem(item, empty);
        setText(
                item == null || empty
                        ? owner.getPromptText()
                        : owner.getConverter().toString(item));
    }

    @Override
    protected double computePrefHeight(double width) {
        Text ruler = new Text(getText() == null ? "" : getText());
        ruler.setFont(getFont());
        ruler.setWrappingWidth(Math.max(0, getWidth() - snappedLeftInset() - snappedRightInset()));
        return snappedTopInset() + Math.ceil(ruler.getLayoutBounds().getHeight()) + snappedBottomInset();
    }
}

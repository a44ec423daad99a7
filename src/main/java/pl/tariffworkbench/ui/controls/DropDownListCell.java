package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import java.util.function.Function;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A choice in a drop-down list. It wraps, and has its description, if any, in small print under it. */
final class DropDownListCell<T> extends ListCell<T> {

    /** The list's padding and scroll bar. */
    private static final double LIST_MARGINS = 24;

    private final ComboBox<T> box;
    private final Function<T, String> toText;
    private final Function<T, String> toDescription;
    private final Label text = paragraph("");
    private final Label description = hint("");
    private final VBox lines = styled(new VBox(text, description), "lines");

    private DropDownListCell(ComboBox<T> box, Function<T, String> toText, Function<T, String> toDescription) {
        this.box = box;
        this.toText = toText;
        this.toDescription = toDescription;
        getStyleClass().add("option");
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        setGraphic(lines);
        setPrefWidth(0);
    }

    /** Gives a box such cells, and makes it as wide as its container allows. */
    static <T> void install(ComboBox<T> box, Function<T, String> toText, Function<T, String> toDescription) {
        box.setMinWidth(0);
        box.setPrefWidth(0);
        box.setMaxWidth(Double.MAX_VALUE);
        box.setCellFactory(list -> new DropDownListCell<>(box, toText, toDescription));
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

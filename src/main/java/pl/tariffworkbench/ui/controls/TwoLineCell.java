package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import java.util.function.Function;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.text.TextShortener;

/** A table cell with a text over a smaller one. Both wrap, and the row grows to hold them. */
public final class TwoLineCell<R, T> extends TableCell<R, T> {

    /** The second line may be empty. */
    public record Lines(String first, String second) {}

    /** In characters, so that one row never fills the table. */
    private static final int LONGEST_TEXT = 400;

    private final Function<T, Lines> toLines;
    private final Label first = paragraph("", "first");
    private final Label second = paragraph("", "second");
    private final VBox box = styled(new VBox(first, second), "lines");

    public TwoLineCell(Function<T, Lines> toLines) {
        this.toLines = toLines;
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        setGraphic(box);
    }

    @Override
    protected void updateItem(@Nullable T item, boolean empty) {
        super.updateItem(item, empty);
        Lines lines = item == null ? new Lines("", "") : toLines.apply(item);
        first.setText(TextShortener.cut(lines.first(), LONGEST_TEXT));
        showText(second, TextShortener.cut(lines.second(), LONGEST_TEXT));
        setAccessibleText(first.getText() + " " + second.getText());
    }

    /** Always true: an equal item may now have other texts. */
    @Override
    protected boolean isItemChanged(T before, T now) {
        return true;
    }

    @Override
    protected double computePrefHeight(double width) {
        return box.prefHeight(getTableColumn().getWidth());
    }

    @Override
    protected void layoutChildren() {
        box.resizeRelocate(0, 0, getWidth(), getHeight());
    }
}

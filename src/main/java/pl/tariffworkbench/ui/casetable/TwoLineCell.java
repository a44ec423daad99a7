package pl.tariffworkbench.ui.casetable;

import java.util.function.Function;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.ledger.LedgerEntry;
import pl.tariffworkbench.text.Shortening;
import pl.tariffworkbench.ui.controls.Nodes;

/** A text over a smaller one. Both wrap, and the row grows to hold them. */
final class TwoLineCell extends TableCell<LedgerEntry, LedgerEntry> {

    /** So that one row never fills the table. */
    private static final int LONGEST_TEXT = 400;

    private final Function<LedgerEntry, String> firstText;
    private final Function<LedgerEntry, String> secondText;
    private final Label first = Nodes.paragraph("", "first");
    private final Label second = Nodes.paragraph("", "second");
    private final VBox lines = Nodes.styled(new VBox(first, second), "lines");

    TwoLineCell(Function<LedgerEntry, String> firstText, Function<LedgerEntry, String> secondText) {
        this.firstText = firstText;
        this.secondText = secondText;
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        setGraphic(lines);
    }

    @Override
    protected void updateItem(@Nullable LedgerEntry entry, boolean empty) {
        super.updateItem(entry, empty);
        first.setText(entry == null ? "" : Shortening.cut(firstText.apply(entry), LONGEST_TEXT));
        Nodes.showText(second, entry == null ? "" : Shortening.cut(secondText.apply(entry), LONGEST_TEXT));
        setAccessibleText(first.getText() + " " + second.getText());
    }

    /** A new listing may word an equal entry anew. */
    @Override
    protected boolean isItemChanged(LedgerEntry before, LedgerEntry now) {
        return true;
    }

    @Override
    protected double computePrefHeight(double width) {
        return lines.prefHeight(getTableColumn().getWidth());
    }

    @Override
    protected void layoutChildren() {
        lines.resizeRelocate(0, 0, getWidth(), getHeight());
    }
}

package pl.tariffworkbench.ui.casetable;

import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.ledger.LedgerEntry;
import pl.tariffworkbench.ui.controls.Nodes;

/** A text over a smaller one. */
final class TwoLineCell extends TableCell<LedgerEntry, LedgerEntry> {

    private static final int TIP_WIDTH = 520;

    /** A longer text may be cut short, so it is repeated under the pointer. */
    private static final int SURELY_FITS = 14;

    private final Function<LedgerEntry, String> firstText;
    private final Function<LedgerEntry, String> secondText;
    private final Label first = Nodes.styled(new Label(), "first");
    private final Label second = Nodes.styled(new Label(), "second");
    private final Tooltip whole = new Tooltip();
    private final VBox lines = Nodes.styled(new VBox(first, second), "lines");

    TwoLineCell(Function<LedgerEntry, String> firstText, Function<LedgerEntry, String> secondText) {
        this.firstText = firstText;
        this.secondText = secondText;
        setGraphic(lines);
        whole.setWrapText(true);
        whole.setMaxWidth(TIP_WIDTH);
    }

    @Override
    protected void updateItem(@Nullable LedgerEntry entry, boolean empty) {
        super.updateItem(entry, empty);
        first.setText(entry == null ? "" : firstText.apply(entry));
        Nodes.showText(second, entry == null ? "" : secondText.apply(entry));
        setAccessibleText(first.getText() + " " + second.getText());
        whole.setText((first.getText() + "\n" + second.getText()).strip());
        setTooltip(whole.getText().length() > SURELY_FITS ? whole : null);
    }

    /** A new listing may word an equal entry anew. */
    @Override
    protected boolean isItemChanged(LedgerEntry before, LedgerEntry now) {
        return true;
    }
}

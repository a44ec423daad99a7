package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** A prominent amount under its caption. */
public final class CaptionedAmount extends VBox {

    private final Label caption = label("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    private final Label amount;

    /** The id is that of the amount's label. */
    public CaptionedAmount(String id, String... amountStyles) {
        amount = withId(id, label("", amountStyles));
        getChildren().addAll(caption, amount);
    }

    public void show(String newCaption, String newAmount) {
        caption.setText(newCaption);
        amount.setText(newAmount);
        amount.setAccessibleText(newCaption + " " + newAmount);
    }
}

package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** A prominent amount under its caption. */
public final class CaptionedAmount extends VBox {

    private final Label caption = label("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    private final Label figure;

    /** The id is that of the amount's label. */
    public CaptionedAmount(String id, String... figureStyles) {
        figure = withId(id, label("", figureStyles));
        getChildren().addAll(caption, figure);
    }

    public void show(String newCaption, String newFigure) {
        caption.setText(newCaption);
        figure.setText(newFigure);
        figure.setAccessibleText(newCaption + " " + newFigure);
    }
}

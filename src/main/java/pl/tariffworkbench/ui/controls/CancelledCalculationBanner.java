package pl.tariffworkbench.ui.controls;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Says that the user has cancelled a calculation, and offers to run it again. It takes no room otherwise. */
public final class CancelledCalculationBanner extends HBox {
    /** The id is the button's. */
    public CancelledCalculationBanner(
            String id, ObservableValue<Boolean> stopped, Runnable retry, ViewContext context) {
        super(NodeFactory.GAP);
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().add("callout");
        getChildren()
                .addAll(
                        NodeFactory.paragraph(context.text("what-if.stopped")),
                        NodeFactory.spacer(),
                        NodeFactory.button(id, context.text("what-if.stopped.retry"), retry));
        context.watch(stopped, shown -> NodeFactory.setShown(this, shown));
    }
}

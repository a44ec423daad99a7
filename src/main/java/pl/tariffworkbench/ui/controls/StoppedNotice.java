package pl.tariffworkbench.ui.controls;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Says that the user has cancelled a calculation, and offers to run it again. It takes no room otherwise. */
public final class StoppedNotice extends HBox {
    /** The id is the button's. */
    public StoppedNotice(String id, ObservableValue<Boolean> stopped, Runnable retry, ViewContext context) {
        super(Nodes.GAP);
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().add("callout");
        getChildren()
                .addAll(
                        Nodes.paragraph(context.text("what-if.stopped")),
                        Nodes.spacer(),
                        Nodes.button(id, context.text("what-if.stopped.retry"), retry));
        context.watch(stopped, shown -> Nodes.setShown(this, shown));
    }
}

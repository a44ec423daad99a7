package pl.tariffworkbench.ui.controls;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.services.CachedBackgroundResult;

/** Says that the user has cancelled a calculation, and offers to run it again. It takes no room otherwise. */
public final class CancelledCalculationBanner extends HBox {

    public CancelledCalculationBanner(String id, CachedBackgroundResult<?, ?> job, ViewContext context) {
        this(id, job.stopped(), job::retry, context);
    }

    /** The id is the button's. */
    public CancelledCalculationBanner(
            String id, ObservableValue<Boolean> stopped, Runnable retry, ViewContext context) {
        super(GAP);
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().add("callout");
        getChildren()
                .addAll(
                        paragraph(context.text("what-if.stopped")),
                        spacer(),
                        button(id, context.text("what-if.stopped.retry"), retry));
        context.watch(stopped, shown -> setShown(this, shown));
    }
}

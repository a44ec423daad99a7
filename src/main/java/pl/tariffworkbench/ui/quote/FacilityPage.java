package pl.tariffworkbench.ui.quote;

import javafx.scene.layout.VBox;
import pl.tariffworkbench.ui.controls.AnswerCards;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Step 2: the facility, and firm or interruptible service. */
final class FacilityPage extends VBox {

    FacilityPage(BookingViewModel model, ViewContext context) {
        getStyleClass().add("form");
        getChildren()
                .addAll(
                        Nodes.column(
                                Nodes.subheading(context.text("quote.facility")),
                                new AnswerCards<>(
                                        model.offers(StepOptions::facilities), 3, model::chooseFacility, context)),
                        Nodes.column(
                                Nodes.subheading(context.text("quote.firmness")),
                                new AnswerCards<>(
                                        model.offers(StepOptions::firmness), 2, model::chooseFirmness, context)));
    }
}

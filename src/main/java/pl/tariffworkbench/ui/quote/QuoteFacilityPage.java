package pl.tariffworkbench.ui.quote;

import javafx.scene.layout.VBox;
import pl.tariffworkbench.ui.controls.AnswerCards;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Step 2: the facility, and firm or interruptible service. */
final class QuoteFacilityPage extends VBox {

    QuoteFacilityPage(BookingViewModel model, ViewContext context) {
        getStyleClass().add("form");
        getChildren()
                .addAll(
                        NodeFactory.column(
                                NodeFactory.subheading(context.text("quote.facility")),
                                new AnswerCards<>(
                                        model.offers(QuoteStepOptions::facilities), 3, model::chooseFacility, context)),
                        NodeFactory.column(
                                NodeFactory.subheading(context.text("quote.firmness")),
                                new AnswerCards<>(
                                        model.offers(QuoteStepOptions::firmness), 2, model::chooseFirmness, context)));
    }
}

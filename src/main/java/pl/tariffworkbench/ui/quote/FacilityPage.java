package pl.tariffworkbench.ui.quote;

import javafx.scene.layout.VBox;
import pl.tariffworkbench.ui.controls.Nodes;
import pl.tariffworkbench.ui.controls.OfferCards;
import pl.tariffworkbench.ui.controls.ViewContext;

/** Step 2: where, and how surely. */
final class FacilityPage extends VBox {

    FacilityPage(BookingViewModel model, ViewContext context) {
        getStyleClass().add("form");
        getChildren()
                .addAll(
                        Nodes.column(
                                Nodes.subheading(context.text("quote.facility")),
                                new OfferCards<>(model.offers(Offers::facilities), 3, model::chooseFacility, context)),
                        Nodes.column(
                                Nodes.subheading(context.text("quote.firmness")),
                                new OfferCards<>(model.offers(Offers::firmness), 2, model::chooseFirmness, context)));
    }
}

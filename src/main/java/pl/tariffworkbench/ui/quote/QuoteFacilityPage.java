package pl.tariffworkbench.ui.quote;

import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.subheading;

import javafx.scene.Node;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.ui.controls.ChoiceCards;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Step 2: the facility, and firm or interruptible service. */
final class QuoteFacilityPage extends VBox {

    QuoteFacilityPage(WizardAnswersViewModel model, ViewContext context) {
        getStyleClass().add("form");
        Node facilities = new ChoiceCards<>(
                model.cardsFor(WizardChoiceCardBuilder::facilities), 3, model::chooseFacility, context);
        Node firmness =
                new ChoiceCards<>(model.cardsFor(WizardChoiceCardBuilder::firmness), 2, model::chooseFirmness, context);
        getChildren().add(column(subheading(context.text("quote.facility")), facilities));
        getChildren().add(column(subheading(context.text("quote.firmness")), firmness));
    }
}

package pl.tariffworkbench.ui.quote;

import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.evenly;
import static pl.tariffworkbench.ui.controls.NodeFactory.hint;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.subheading;

import javafx.beans.property.StringProperty;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.ui.controls.ChoiceCards;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.quote.shared.SellerCautionsView;
import pl.tariffworkbench.ui.screen.ViewContext;
import pl.tariffworkbench.ui.state.CaseDetailsViewModel;

/** Step 1: who the quote is for, and under which tariff. */
final class QuoteCustomerPage extends VBox {

    QuoteCustomerPage(QuoteWizardViewModel model, ViewContext context) {
        getStyleClass().add("form");
        QuoteCustomerPageViewModel customerPage = model.customerPage();

        CaseDetailsViewModel details = customerPage.caseDetails();

        LabelledControl vat = LabelledControl.number(
                        "vat", context.text("quote.vat"), Unit.PERCENT, details.rate(), context)
                .withHelp(context.text("quote.vat.help"));
        LabelledControl indexation = LabelledControl.number(
                "indexation", context.text("quote.indexation"), Unit.PERCENT, customerPage.indexation(), context);
        context.watch(
                customerPage.hasOwnChanges(),
                own -> indexation.withHelp(
                        context.text(own ? "quote.indexation.ownChanges" : "quote.indexation.help")));

        SellerCautionsView caution = new SellerCautionsView("version-caution");
        Label help = hint(context.text("quote.version.help"));
        VBox versions = column(
                subheading(context.text("quote.version")),
                new ChoiceCards<>(model.answers().versions(), 2, model.answers()::chooseVersion, context),
                caution,
                help);
        context.watch(model.answers().booking(), booking -> {
            setShown(versions, booking.isPresent());
            caution.show(model.tariffCaution().map(context::text).stream().toList());
            setShown(help, model.tariffCaution().isEmpty());
        });

        LabelledControl customer = textField("customer", "quote.customer", details.customer(), context);
        LabelledControl title = textField("title", "quote.title", details.title(), context);
        getChildren().addAll(evenly(customer, title), versions, evenly(indexation, vat));
    }

    private static LabelledControl textField(String id, String key, StringProperty text, ViewContext context) {
        return LabelledControl.text(id, context.text(key), text, context).withHelp(context.text(key + ".help"));
    }
}

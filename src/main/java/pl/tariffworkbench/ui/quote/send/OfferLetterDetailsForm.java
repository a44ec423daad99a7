package pl.tariffworkbench.ui.quote.send;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.column;
import static pl.tariffworkbench.ui.controls.NodeFactory.fullWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.pair;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.cases.OfferLetterDetails;
import pl.tariffworkbench.text.Language;
import pl.tariffworkbench.ui.controls.DayTextField;
import pl.tariffworkbench.ui.controls.DropDown;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.quote.shared.LabelledControlFactory;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The form for an offer's customer, number, dates and notes, and the seller's details. */
final class OfferLetterDetailsForm extends VBox {
    private final SendOfferViewModel model;
    private final ViewContext context;
    private final LabelledControlFactory fields;

    OfferLetterDetailsForm(SendOfferViewModel model, ViewContext context) {
        super(GAP);
        this.model = model;
        this.context = context;
        this.fields = new LabelledControlFactory(context);
        getStyleClass().add("fields");

        OfferLetterDetailsViewModel details = model.details();
        LabelledControl internalNote = fields.lines(
                "send-internal-note",
                "send.internalNote",
                details.internalNote().text(),
                2);
        getChildren()
                .addAll(
                        fields.line("send-customer", "quote.customer", details.customer()),
                        fields.lines(
                                "send-address",
                                "send.address",
                                details.address().text(),
                                2),
                        numberAndDates(details),
                        seller(model.seller()),
                        fields.lines("send-note", "send.note", details.note().text(), 2),
                        fields.lines("send-disclaimer", "send.disclaimer", details.disclaimer(), 3),
                        internalNote.withHelp(context.text("send.internalNote.help")));
    }

    private Node numberAndDates(OfferLetterDetailsViewModel details) {
        TextField number = withId("send-number", new TextField());
        DayTextField date = fields.day("send-date");
        DayTextField validUntil = fields.day("send-valid-until");
        // A blank field shows its default as a prompt.
        context.watch(model.asItWouldBeSent(), document -> {
            OfferLetterDetails quote = document.quote();
            number.setPromptText(quote.number());
            number.setEditable(document.offer().history().sent().isEmpty());
            date.setPromptText(context.texts().dates().day(quote.dateOr(model.today())));
            validUntil.setPromptText(context.texts().dates().day(quote.lastValidDay(model.today())));
        });

        DropDown<Language> language = withId(
                "send-language",
                new DropDown<>(offered -> context.text("send.language." + offered.tag()), model.language()::set));

        context.watch(model.language(), chosen -> language.show(List.of(Language.values()), chosen));

        return column(
                pair(
                        fields.of(number, "send.number", details.number()),
                        new LabelledControl(context.text("send.language"), fullWidth(language))),
                pair(
                        fields.of(date, "offer.date", details.date()),
                        fields.of(validUntil, "offer.validUntil", details.validUntil())));
    }

    private Node seller(SellerViewModel seller) {
        Button choose =
                button("send-logo", context.text("send.logo.choose"), Feather.IMAGE, seller::chooseLogo, Styles.SMALL);
        Button remove = iconButton(
                "send-remove-logo",
                context.text("send.logo.remove"),
                Feather.TRASH_2,
                () -> seller.setLogo(Optional.empty()));
        context.watch(seller.seller(), now -> setShown(remove, now.logo().isPresent()));

        VBox column = column(
                LabelledControl.text("send-seller", context.text("send.seller"), seller.name(), context),
                fields.lines("send-seller-details", "send.sellerDetails", seller.details(), 2)
                        .withHelp(context.text("send.seller.help")),
                row(choose, remove));
        column.focusWithinProperty().subscribe((before, focused) -> seller.save());
        return column;
    }
}

package pl.tariffworkbench.ui.quote;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.button;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.iconButton;
import static pl.tariffworkbench.ui.controls.NodeFactory.label;
import static pl.tariffworkbench.ui.controls.NodeFactory.makePressable;
import static pl.tariffworkbench.ui.controls.NodeFactory.paragraph;
import static pl.tariffworkbench.ui.controls.NodeFactory.row;
import static pl.tariffworkbench.ui.controls.NodeFactory.scrolling;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.showText;
import static pl.tariffworkbench.ui.controls.NodeFactory.spacer;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;
import static pl.tariffworkbench.ui.controls.NodeFactory.withId;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.rule.OutcomeClauseVersionFinder;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.controls.CaptionedAmount;
import pl.tariffworkbench.ui.controls.CitingLabel;
import pl.tariffworkbench.ui.controls.NodeFactory;
import pl.tariffworkbench.ui.controls.NoticesView;
import pl.tariffworkbench.ui.controls.ReusedNodes;
import pl.tariffworkbench.ui.controls.SegmentedChoice;
import pl.tariffworkbench.ui.quote.options.OfferOptionsViewModel;
import pl.tariffworkbench.ui.screen.DocumentLinks;
import pl.tariffworkbench.ui.screen.ViewContext;

/** The panel beside every wizard step, with the running price, the quote's bookings and the notices. */
final class QuotePricePanel extends VBox {

    private static final double NOTICES_SHARE = 0.4;
    private static final String SEPARATOR = " · ";

    private final QuoteWizardViewModel model;
    private final Texts texts;
    private final DocumentLinks documents;
    private final CaptionedAmount net = new CaptionedAmount("running-net", Styles.TITLE_2);
    private final Label gross = withId("running-gross", label("", Styles.TEXT_MUTED));
    private final Label incomplete = paragraph("", Styles.DANGER, Styles.TEXT_SMALL);
    private final Label begun = withId("quote-begun", paragraph("", Styles.WARNING, Styles.TEXT_SMALL));
    private final VBox bookings = withId("quote-bookings", new VBox(GAP / 2.0));
    private final ScrollPane bookingsPane = asTallAs(bookings);
    private final ReusedNodes<BookingCard> cards = new ReusedNodes<>(bookings, index -> new BookingCard());
    private final NoticesView notices;

    QuotePricePanel(QuoteWizardViewModel model, OfferOptionsViewModel options, ViewContext context) {
        this.model = model;
        this.texts = context.texts();
        this.documents = context.documents();
        this.notices = new NoticesView(context);
        getStyleClass().add("side-panel");

        Button add = addButton("add-booking", texts.get("quote.addBooking"), model::addBooking);
        // Each scrolls by itself, so that many bookings push neither the button nor the notices out of sight.
        VBox list = growing(new VBox(GAP / 2.0, bookingsPane, add));
        list.setPrefHeight(0);
        getChildren()
                .addAll(optionChoice(options, context), new VBox(net, gross, incomplete, begun), list, noticesPane());
        bookings.heightProperty().subscribe(() -> Platform.runLater(this::revealSelected));

        context.watchAll(List.of(model.price(), model.selected()), this::show);
    }

    /** The buttons that switch and add options. The panel lists and prices the open option only. */
    private Node optionChoice(OfferOptionsViewModel options, ViewContext context) {
        SegmentedChoice<Integer> open =
                new SegmentedChoice<>(position -> "open-option-" + position, OfferOption::letter, options::open);
        Label caption = label(texts.get("offer.column.option"), Styles.TEXT_MUTED);
        Button add = addButton("add-option", "", options::addCopy);
        add.setAccessibleText(texts.get("options.add"));
        add.setTooltip(new Tooltip(texts.get("options.add.help")));

        HBox choice = styled(row(caption, open, add), "option-choice");
        context.watch(options.options(), all -> {
            open.show(IntStream.range(0, all.count()).boxed().toList(), all.open());
            Stream.of(caption, open).forEach(node -> setShown(node, all.count() > 1));
            add.setText(all.count() > 1 ? "" : texts.get("options.add"));
            setShown(add, !all.isFull());
            setShown(choice, all.count() > 1 || !all.all().get(0).items().isEmpty());
        });
        return choice;
    }

    private static Button addButton(String id, String text, Runnable action) {
        return button(id, text, Feather.PLUS, action, Styles.FLAT, Styles.ACCENT);
    }

    private ScrollPane noticesPane() {
        ScrollPane pane = styled(asTallAs(notices), "reading");
        pane.maxHeightProperty().bind(heightProperty().multiply(NOTICES_SHARE));
        pane.visibleProperty().bind(notices.visibleProperty());
        pane.managedProperty().bind(notices.visibleProperty());
        pane.setFocusTraversable(true);
        pane.setAccessibleText(texts.get("quote.notices"));
        return pane;
    }

    /** A scroll pane as tall as its content. By default it would measure the content as if it never wrapped. */
    private static ScrollPane asTallAs(Region content) {
        ScrollPane pane = scrolling(content);
        VBox.setVgrow(pane, Priority.NEVER);
        pane.setMinHeight(0);
        // The height changes during a layout, when asking for another would be ignored.
        content.heightProperty().subscribe(() -> Platform.runLater(() -> pane.setPrefHeight(content.getHeight())));
        return pane;
    }

    /** Scrolls to the selected booking, which may just have been added or grown by a line. */
    private void revealSelected() {
        List<Integer> positions = model.price().getValue().positions();
        int index = positions.indexOf(model.selected().get());
        if (index >= 0 && positions.size() > 1) {
            bookingsPane.setVvalue(index / (positions.size() - 1.0));
        }
    }

    private void show() {
        QuotePrice price = model.price().getValue();
        Totals totals = model.lastValidTotals().orElse(price.totals());
        net.setDisable(model.lastValidTotals().isPresent());
        gross.setDisable(model.lastValidTotals().isPresent());
        net.show(
                texts.get(model.showsWholeCase() ? "quote.price.net" : "quote.price.selectedOnly"),
                texts.money(totals.net()));
        String inEuro = model.euro()
                .map(euro -> "\n" + texts.get("quote.price.euro", euro.inEuro(totals.net())))
                .orElse("");
        boolean empty = model.answers().isProposal();
        gross.setText(empty ? texts.get("quote.price.empty") : texts.get("quote.price.gross", totals.gross()) + inEuro);
        showText(begun, texts.orEmpty(model.begun().map(day -> Message.of("offer.caution.begun", day))));
        String shortfall = model.lastValidTotals().isPresent() ? "quote.price.stale" : "quote.price.incomplete";
        incomplete.setText(texts.get(price.pending() ? "quote.price.pending" : shortfall));
        setShown(incomplete, price.hasRefusals() || price.pending());
        notices.show(price.settlements());

        cards.show(price.positions(), BookingCard::show);
    }

    /** The group and the term on one line, and each further part of the description on its own. */
    private String inLines(Item item) {
        String lines = model.describe(item).replace(SEPARATOR, "\n").replaceFirst("\n", SEPARATOR);
        return model.versionToShow(item).map(version -> lines + "\n" + version).orElse(lines);
    }

    private final class BookingCard extends VBox {

        private final Label description = paragraph("", Styles.TEXT_SMALL);
        private final Label amount = paragraph("", Styles.TEXT_BOLD);
        private final CitingLabel refusal = new CitingLabel("", Styles.DANGER, Styles.TEXT_SMALL);
        private int position;

        BookingCard() {
            Button remove = iconButton(
                    "remove-booking",
                    texts.get("quote.removeBooking"),
                    Feather.TRASH_2,
                    () -> model.answers().remove(position));
            getStyleClass().add("offer");
            getChildren().addAll(description, refusal, row(amount, spacer(), styled(remove, "symbol-action")));
            makePressable(this, () -> model.selected().set(position));
        }

        void show(int newPosition) {
            position = newPosition;
            Settlement settlement =
                    model.price().getValue().settlementAt(position).orElseThrow();
            Optional<Refusal> refused = settlement.outcome().whyRefused();

            description.setText(inLines(settlement.item()));
            amount.setText(
                    refused.isPresent() ? "–" : texts.money(settlement.outcome().net()));
            showText(
                    refusal,
                    refused.map(found -> texts.cited(found.message(), found.clause()))
                            .orElse(""));

            refusal.citing(OutcomeClauseVersionFinder.of(settlement.outcome()), documents);

            setAccessibleText(description.getText() + ". " + amount.getText());
            pseudoClassStateChanged(
                    NodeFactory.SELECTED, position == model.selected().get());
        }
    }
}

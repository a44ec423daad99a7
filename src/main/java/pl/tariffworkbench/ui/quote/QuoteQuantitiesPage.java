package pl.tariffworkbench.ui.quote;

import static pl.tariffworkbench.ui.controls.NodeFactory.GAP;
import static pl.tariffworkbench.ui.controls.NodeFactory.evenly;
import static pl.tariffworkbench.ui.controls.NodeFactory.growing;
import static pl.tariffworkbench.ui.controls.NodeFactory.keepWidth;
import static pl.tariffworkbench.ui.controls.NodeFactory.setShown;
import static pl.tariffworkbench.ui.controls.NodeFactory.styled;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.FlexibleCapacityRange;
import pl.tariffworkbench.domain.storage.StorageBookingFields;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.ui.controls.CaptionedAmount;
import pl.tariffworkbench.ui.controls.ChoiceCards;
import pl.tariffworkbench.ui.controls.LabelledControl;
import pl.tariffworkbench.ui.screen.ViewContext;

/** Step 4: packages, flexible packages or unbundled capacity, and their quantities. */
final class QuoteQuantitiesPage extends VBox {

    private static final int COUNT_WIDTH = 266;

    private final WizardAnswersViewModel model;
    private final ViewContext context;

    QuoteQuantitiesPage(WizardAnswersViewModel model, ViewContext context) {
        this.model = model;
        this.context = context;
        getStyleClass().add("form");

        Node packages = packages();
        Node separately =
                evenly(volume(), capacity(StorageFeeComponent.INJECTION), capacity(StorageFeeComponent.WITHDRAWAL));
        Node forms =
                new ChoiceCards<>(model.cardsFor(WizardChoiceCardBuilder::products), 3, model::chooseProduct, context);
        forms.setOnKeyTyped(key -> startQuantity(key, packages.isVisible() ? packages : separately));
        getChildren().addAll(forms, packages, separately);

        context.watchPresent(model.booking(), booking -> {
            setShown(packages, booking.group().form() == CapacityBundling.PACKAGE);
            setShown(separately, booking.group().form() != CapacityBundling.PACKAGE);
        });
    }

    /** A digit typed on a card starts the first quantity, which saves tabbing past the other cards. */
    private static void startQuantity(KeyEvent key, Node quantities) {
        if (key.getCharacter().matches("[0-9]")
                && !key.isShortcutDown()
                && quantities.lookup(".number-input") instanceof TextField first) {
            first.requestFocus();
            first.setText(key.getCharacter());
            first.end();
        }
    }

    private Node packages() {
        LabelledControl count = field(StorageFeeComponent.PACKAGES, Unit.NONE)
                .withHelp(context.text(StorageBookingFields.PACKAGES.help()));

        HBox contents = styled(new HBox(3 * GAP), "callout");
        for (StorageFeeComponent content : StorageFeeComponent.CAPACITIES) {
            CaptionedAmount tile = new CaptionedAmount("packages-" + content.code(), Styles.TITLE_4);
            contents.getChildren().add(tile);
            context.watchPresent(model.booking(), booking -> {
                boolean known = booking.tariff()
                        .packageContent(booking.group(), content)
                        .isPresent();
                Optional<String> held = booking.packagesHold(content).map(context.texts()::quantity);
                String otherwise = known ? "–" : context.text(FigureProvenance.UNKNOWN.label());
                tile.show(context.text(content.label()), held.orElse(otherwise));
            });
        }

        keepWidth(count, COUNT_WIDTH);
        contents.setMaxHeight(USE_PREF_SIZE);
        return new HBox(count, growing(contents));
    }

    private Node volume() {
        LabelledControl field = field(StorageFeeComponent.VOLUME, Unit.MWH);
        context.watchPresent(
                model.booking(),
                booking -> field.withHelp(context.text(
                        "quote.volume.help", booking.tariff().volumeUnit().quantity())));
        return field;
    }

    private Node capacity(StorageFeeComponent capacity) {
        LabelledControl field = field(capacity, Unit.MWH_PER_HOUR);
        FlexibleCapacitySlider slider = new FlexibleCapacitySlider(position -> model.slideCapacity(capacity, position));
        slider.setAccessibleText(context.text(capacity.label()));
        field.getChildren().add(2, slider);

        context.watchPresent(model.booking(), booking -> {
            Optional<FlexibleCapacityRange> range = booking.range(capacity);
            setShown(slider, range.isPresent());
            range.ifPresent(known -> slider.show(known, booking.number(capacity).orElse(BigDecimal.ZERO)));
            boolean flexible = booking.group().form() == CapacityBundling.FLEXIBLE;
            Message help = range.map(known -> Message.of(
                            "quote.capacity.range", known.least(), new Quantity(known.most(), Unit.MWH_PER_HOUR)))
                    .orElse(
                            flexible
                                    ? StorageBookingFields.of(capacity).help()
                                    : Message.of("quote.capacity.optional"));
            field.withHelp(context.text(help));
        });
        return field;
    }

    private LabelledControl field(StorageFeeComponent component, Unit unit) {
        String label = context.text(StorageBookingFields.of(component).label());
        return LabelledControl.number(component.code(), label, unit, model.quantity(component), context);
    }
}

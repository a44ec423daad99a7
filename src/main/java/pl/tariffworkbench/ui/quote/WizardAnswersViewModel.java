package pl.tariffworkbench.ui.quote;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.offer.OfferRateIndexation;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.storage.StorageBookingFields;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageFirmness;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.offer.DefaultOptionNames;
import pl.tariffworkbench.ui.entry.ChoiceCardContent;
import pl.tariffworkbench.ui.entry.NumberEntry;
import pl.tariffworkbench.ui.quote.WizardAnswers.Period;
import pl.tariffworkbench.ui.quote.WizardAnswers.Product;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Workbench;

/**
 * The wizard's answers for the selected booking. Each goes straight into the open case. While the case is empty the
 * wizard shows a proposal, which the first answer adds to it.
 */
final class WizardAnswersViewModel {

    private final Workbench workbench;
    private final OpenCase openCase;
    private final ObjectProperty<Optional<NearestAllowedBooking>> booking =
            new SimpleObjectProperty<>(Optional.empty());
    private final Map<StorageFeeComponent, NumberEntry> quantities = new EnumMap<>(StorageFeeComponent.class);

    /** The version that the user chose while the case was empty. */
    private Optional<String> proposedVersion = Optional.empty();

    WizardAnswersViewModel(Workbench workbench) {
        this.workbench = workbench;
        this.openCase = workbench.openCase();
        for (StorageFeeComponent component : StorageFeeComponent.values()) {
            Consumer<Optional<Value>> whenTyped = typed -> answerQuantity(component, typed);
            quantities.put(component, new NumberEntry(workbench.preferences().texts(), whenTyped));
        }
    }

    /** Empty while the selected item is not a booking that the wizard can show. */
    ObservableValue<Optional<NearestAllowedBooking>> booking() {
        return booking;
    }

    <T> ObservableValue<List<ChoiceCardContent<T>>> cardsFor(
            Function<WizardChoiceCardBuilder, List<ChoiceCardContent<T>>> question) {
        return booking.map(
                shown -> shown.map(WizardChoiceCardBuilder::new).map(question).orElse(List.of()));
    }

    ObservableValue<List<ChoiceCardContent<String>>> versions() {
        return cardsFor(options -> options.versions(library()));
    }

    NumberEntry quantity(StorageFeeComponent component) {
        return requireNonNull(quantities.get(component));
    }

    void chooseVersion(String id) {
        if (!isProposal()) {
            answer("", answers -> answers.withTariff(id));
        } else if (library().find(id).flatMap(this::proposalUnder).isPresent()) {
            proposedVersion = Optional.of(id);
            showSelectedItem(Optional.empty());
        } else {
            workbench.dialogs().showProblem(Message.of("quote.version.unusable"));
        }
    }

    /** The version of the selected booking or, with none selected, a new booking's. */
    TariffVersion version() {
        return booking.get().map(NearestAllowedBooking::version).orElseGet(this::versionToPropose);
    }

    /** Whether the booking in view is only proposed, and not in the case. */
    boolean isProposal() {
        return openCase.get().items().isEmpty();
    }

    void forgetProposal() {
        proposedVersion = Optional.empty();
    }

    void chooseFacility(String facility) {
        answer("", answers -> answers.withFacility(facility));
    }

    void chooseFirmness(StorageFirmness firmness) {
        answer("", answers -> answers.withFirmness(firmness));
    }

    /** Choosing another unit resets the count to one, since a count of months makes no sense as a count of years. */
    void chooseUnit(BookingPeriodUnit unit) {
        answerPeriod(
                "",
                shown -> shown.period().unit() == unit
                        ? shown.answers().period()
                        : new Period(unit, startFor(unit, shown), 1));
    }

    /**
     * The first day under a new unit. The earliest possible start stays the earliest, and a future one never moves into
     * the past.
     */
    private LocalDate startFor(BookingPeriodUnit unit, NearestAllowedBooking current) {
        LocalDate today = workbench.today();
        LocalDate wanted = current.answers().period().start();
        boolean earliest = wanted.equals(current.period().unit().startAfter(today, current.tariff()));
        boolean wouldHaveBegun = wanted.isAfter(today)
                && !unit.startOnOrBefore(wanted, current.tariff()).isAfter(today);
        return earliest || wouldHaveBegun ? unit.startAfter(today, current.tariff()) : wanted;
    }

    void chooseStart(LocalDate start) {
        answerPeriod(
                "start",
                shown -> new Period(shown.period().unit(), start, shown.period().count()));
    }

    void chooseCount(int count) {
        answerPeriod(
                "",
                shown -> new Period(
                        shown.period().unit(), shown.answers().period().start(), count));
    }

    void chooseProduct(Product product) {
        answer("", answers -> answers.withProduct(product));
    }

    /** Sets a capacity from its slider's position, rounded to 0.001 MWh/h and kept within the flexible range. */
    void slideCapacity(StorageFeeComponent capacity, double position) {
        booking.get().flatMap(current -> current.range(capacity)).ifPresent(range -> {
            BigDecimal least = range.least().round(NearestAllowedBooking.CAPACITY_PLACES, RoundingMode.UP);
            BigDecimal most = range.most().round(NearestAllowedBooking.CAPACITY_PLACES, RoundingMode.DOWN);
            BigDecimal chosen = BigDecimal.valueOf(position)
                    .setScale(NearestAllowedBooking.CAPACITY_PLACES, RoundingMode.HALF_UP)
                    .max(least)
                    .min(most);
            answerQuantity(capacity, Optional.of(Value.of(chosen)));
        });
    }

    /** Shows the selected item. The user's answers are kept as long as they still produce that item. */
    void showSelectedItem(Optional<Refusal> refusal) {
        Optional<Item> item = openCase.selectedItem().filter(WizardBookingItemConverter::isBooking);
        Optional<NearestAllowedBooking> kept = booking.get()
                .flatMap(current -> NearestAllowedBooking.of(current.answers(), library()))
                .filter(current -> item.isPresent()
                        && WizardBookingItemConverter.write(current, item.get()).equals(item.get()));
        booking.set(
                isProposal()
                        ? proposalUnder(versionToPropose())
                        : kept.or(() -> item.flatMap(chosen -> WizardBookingItemConverter.read(chosen, library()))
                                .flatMap(answers -> NearestAllowedBooking.of(answers, library()))));

        booking.get().ifPresent(current -> showQuantities(current, refusal));
    }

    private void showQuantities(NearestAllowedBooking current, Optional<Refusal> refusal) {
        quantities.forEach((component, entry) -> {
            String field = StorageBookingFields.of(component).name();
            entry.show(current.quantity(component));
            entry.showProblem(
                    refusal.filter(found -> found.field().equals(field)).map(Refusal::besideField));
        });
    }

    /** Adds a copy of the selected booking or, if there is none, the default booking. */
    void add() {
        booking.get().or(() -> proposalUnder(versionToPropose())).ifPresent(this::append);
    }

    void remove(int position) {
        List<Item> items = new ArrayList<>(openCase.get().items());
        items.remove(position);
        setItems("", items);

        IntegerProperty selected = openCase.selected();
        if (selected.get() >= position) {
            selected.set(Math.max(0, selected.get() - 1));
        }
    }

    /** Adds a booking to the open option, in one step to undo, and selects it. */
    private void append(NearestAllowedBooking chosen) {
        List<Item> kept = openCase.get().items();
        setItems(
                "",
                DefaultOptionNames.appended(kept, List.of(WizardBookingItemConverter.of(chosen)), workbench.texts()));
        openCase.selected().set(kept.size());
    }

    private void answerPeriod(String topic, Function<NearestAllowedBooking, Period> wanted) {
        booking.get().map(wanted).ifPresent(period -> answer(topic, answers -> answers.withPeriod(period)));
    }

    private void answerQuantity(StorageFeeComponent component, Optional<Value> quantity) {
        answer(component.code(), answers -> answers.withQuantity(component, quantity));
    }

    private void answer(String topic, UnaryOperator<WizardAnswers> change) {
        Optional<NearestAllowedBooking> current = booking.get();
        if (current.isEmpty()) {
            return;
        }
        Optional<NearestAllowedBooking> changed =
                NearestAllowedBooking.of(change.apply(current.get().answers()), library());
        if (changed.isEmpty()) {
            workbench.dialogs().showProblem(Message.of("quote.version.unusable"));
            return;
        }
        int position = openCase.selected().get();
        booking.set(changed);
        if (isProposal()) {
            append(changed.get());
            return;
        }
        List<Item> items = new ArrayList<>(openCase.get().items());
        items.set(position, WizardBookingItemConverter.write(changed.get(), items.get(position)));
        setItems(topic.isEmpty() ? "" : topic + position, items);
    }

    /** An indexation that was only inferred from the old items is stored first, so that it outlasts the edit. */
    private void setItems(String topic, List<Item> items) {
        openCase.edit(topic, document -> OfferRateIndexation.stated(document).withItems(items));
    }

    private TariffVersion versionToPropose() {
        return proposedVersion.flatMap(library()::find).orElseGet(() -> QuoteDefaults.version(library()));
    }

    private Optional<NearestAllowedBooking> proposalUnder(TariffVersion version) {
        return QuoteDefaults.booking(version, library(), workbench.today());
    }

    private TariffLibrary library() {
        return workbench.calculator().library();
    }
}

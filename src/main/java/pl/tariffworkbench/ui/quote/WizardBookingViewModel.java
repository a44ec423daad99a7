package pl.tariffworkbench.ui.quote;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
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
import pl.tariffworkbench.ui.entry.AnswerOption;
import pl.tariffworkbench.ui.entry.NumberEntry;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Workbench;

/**
 * The answers for the selected booking. Each one goes straight into the open case. While the case is empty the wizard
 * shows a proposal, which the first answer adds to it.
 */
final class WizardBookingViewModel {

    private final Workbench workbench;
    private final OpenCase openCase;
    private final QuoteTermsViewModel terms;
    private final ObjectProperty<Optional<BookingDraft>> draft = new SimpleObjectProperty<>(Optional.empty());
    private final Map<StorageFeeComponent, NumberEntry> quantities = new EnumMap<>(StorageFeeComponent.class);

    /** The version that the user chose while the case was empty. */
    private Optional<String> proposedVersion = Optional.empty();

    WizardBookingViewModel(Workbench workbench, QuoteTermsViewModel terms) {
        this.workbench = workbench;
        this.openCase = workbench.openCase();
        this.terms = terms;
        for (StorageFeeComponent component : StorageFeeComponent.values()) {
            quantities.put(
                    component,
                    new NumberEntry(
                            workbench.preferences().texts(),
                            typed -> answer(component.code(), answers -> answers.withQuantity(component, typed))));
        }
    }

    /** Empty while the selected item is not a booking that the wizard can show. */
    ObservableValue<Optional<BookingDraft>> draft() {
        return draft;
    }

    <T> ObservableValue<List<AnswerOption<T>>> offers(Function<WizardAnswerOptions, List<AnswerOption<T>>> question) {
        return draft.map(
                current -> current.map(WizardAnswerOptions::new).map(question).orElse(List.of()));
    }

    ObservableValue<List<AnswerOption<String>>> versions() {
        return offers(offers -> offers.versions(library()));
    }

    NumberEntry quantity(StorageFeeComponent component) {
        return requireNonNull(quantities.get(component));
    }

    void chooseVersion(String id) {
        if (!isProposal()) {
            answer("", answers -> answers.withTariff(id));
        } else if (library().find(id).flatMap(this::proposalUnder).isPresent()) {
            proposedVersion = Optional.of(id);
            follow(Optional.empty());
        } else {
            workbench.desktop().dialogs().showProblem(Message.of("quote.version.unusable"));
        }
    }

    /** The version of the selected booking or, with none selected, a new booking's. */
    TariffVersion version() {
        return draft.get().map(shown -> shown.tariff().figures().version()).orElseGet(this::versionToPropose);
    }

    /** Whether the booking in view is only proposed, and not in the case. */
    boolean isProposal() {
        return openCase.get().items().isEmpty();
    }

    void forgetProposal() {
        proposedVersion = Optional.empty();
    }

    void chooseFacility(String facility) {
        answer(
                "",
                answers -> answers.withSite(
                        new WizardAnswers.Site(facility, answers.site().firmness())));
    }

    void chooseFirmness(StorageFirmness firmness) {
        answer(
                "",
                answers ->
                        answers.withSite(new WizardAnswers.Site(answers.site().facility(), firmness)));
    }

    /** A count of months makes no sense as a count of years, so another unit starts from one. */
    void chooseUnit(BookingPeriodUnit unit) {
        draft.get().ifPresent(current -> {
            WizardAnswers.Period period = current.period().unit() == unit
                    ? current.answers().period()
                    : new WizardAnswers.Period(unit, startFor(unit, current), 1);
            answer("", answers -> answers.withPeriod(period));
        });
    }

    /** The earliest start stays the earliest in the new unit, and a start in the future never moves into the past. */
    private LocalDate startFor(BookingPeriodUnit unit, BookingDraft current) {
        LocalDate today = workbench.today();
        LocalDate wanted = current.answers().period().start();
        boolean earliest = wanted.equals(current.period().unit().startAfter(today, current.tariff()));
        boolean wouldHaveBegun = wanted.isAfter(today)
                && !unit.startOnOrBefore(wanted, current.tariff()).isAfter(today);
        return earliest || wouldHaveBegun ? unit.startAfter(today, current.tariff()) : wanted;
    }

    void chooseStart(LocalDate start) {
        draft.get()
                .map(BookingDraft::period)
                .ifPresent(shown -> answer(
                        "start",
                        answers -> answers.withPeriod(new WizardAnswers.Period(shown.unit(), start, shown.count()))));
    }

    void chooseCount(int count) {
        draft.get()
                .map(BookingDraft::period)
                .ifPresent(shown -> answer(
                        "",
                        answers -> answers.withPeriod(new WizardAnswers.Period(
                                shown.unit(), answers.period().start(), count))));
    }

    void chooseProduct(WizardAnswers.Product product) {
        answer("", answers -> answers.withProduct(product));
    }

    /** For a slider, whose steps are those of the tariff's capacities. */
    void slideCapacity(StorageFeeComponent capacity, double position) {
        draft.get().flatMap(current -> current.range(capacity)).ifPresent(range -> {
            BigDecimal least = range.least().round(BookingDraft.CAPACITY_PLACES, RoundingMode.UP);
            BigDecimal most = range.most().round(BookingDraft.CAPACITY_PLACES, RoundingMode.DOWN);
            BigDecimal chosen = BigDecimal.valueOf(position)
                    .setScale(BookingDraft.CAPACITY_PLACES, RoundingMode.HALF_UP)
                    .max(least)
                    .min(most);
            answer(capacity.code(), answers -> answers.withQuantity(capacity, Optional.of(Value.of(chosen))));
        });
    }

    /** Shows the selected item. The answers are kept as long as they still lead to it. */
    void follow(Optional<Refusal> refusal) {
        Optional<Item> item = openCase.selectedItem().filter(BookingItemConverter::isBooking);
        Optional<BookingDraft> kept = draft.get()
                .flatMap(current -> BookingDraft.of(current.answers(), library()))
                .filter(current -> item.isPresent()
                        && BookingItemConverter.write(current, item.get()).equals(item.get()));
        draft.set(
                isProposal()
                        ? proposalUnder(versionToPropose())
                        : kept.or(() -> item.flatMap(booking -> BookingItemConverter.read(booking, library()))
                                .flatMap(answers -> BookingDraft.of(answers, library()))));

        draft.get()
                .ifPresent(current -> quantities.forEach((component, entry) -> {
                    entry.show(current.quantity(component));
                    entry.showProblem(refusal.filter(found -> found.field()
                                    .equals(StorageBookingFields.of(component).name()))
                            .map(Refusal::besideField));
                }));
    }

    /** Adds a booking like the selected one, or like a new quote's. */
    void add() {
        draft.get().or(() -> proposalUnder(versionToPropose())).ifPresent(like -> {
            append(openCase.get().items(), List.of(BookingItemConverter.of(like)));
        });
    }

    /** Makes the open option these items and then the bookings, in one step to undo, and selects the first booking. */
    private void append(List<Item> kept, List<Item> bookings) {
        terms.editItems("", items -> {
            items.clear();
            items.addAll(DefaultOptionNames.appended(kept, bookings, workbench.texts()));
        });
        openCase.selected().set(kept.size());
    }

    private void answer(String topic, UnaryOperator<WizardAnswers> change) {
        Optional<BookingDraft> current = draft.get();
        if (current.isEmpty()) {
            return;
        }
        Optional<BookingDraft> changed =
                BookingDraft.of(change.apply(current.get().answers()), library());
        if (changed.isEmpty()) {
            workbench.desktop().dialogs().showProblem(Message.of("quote.version.unusable"));
            return;
        }
        int position = openCase.selected().get();
        draft.set(changed);
        if (isProposal()) {
            append(List.of(), List.of(BookingItemConverter.of(changed.get())));
            return;
        }
        terms.editItems(
                topic.isEmpty() ? "" : topic + position,
                items -> items.set(position, BookingItemConverter.write(changed.get(), items.get(position))));
    }

    private TariffVersion versionToPropose() {
        return proposedVersion.flatMap(library()::find).orElseGet(() -> QuoteDefaults.version(library()));
    }

    private Optional<BookingDraft> proposalUnder(TariffVersion version) {
        return QuoteDefaults.draft(version, library(), workbench.today());
    }

    private TariffLibrary library() {
        return workbench.calculator().library();
    }
}

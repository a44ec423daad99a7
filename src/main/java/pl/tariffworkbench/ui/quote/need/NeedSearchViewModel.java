package pl.tariffworkbench.ui.quote.need;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.cheapest.BookingAlternatives;
import pl.tariffworkbench.analysis.cheapest.BookingMix;
import pl.tariffworkbench.analysis.cheapest.Capacities;
import pl.tariffworkbench.analysis.cheapest.StorageRequest;
import pl.tariffworkbench.analysis.offer.OfferRateIndexation;
import pl.tariffworkbench.analysis.offer.OfferStorageNeedReader;
import pl.tariffworkbench.analysis.offer.OutdatedRatesWarning;
import pl.tariffworkbench.domain.calendar.GasSeason;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.cases.OfferOptions;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.offer.DefaultOptionNames;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.entry.TypedEntry;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.Workbench;

/** The ways to cover the need that is typed. The search runs in the background, and only while in view. */
public final class NeedSearchViewModel {

    /** Where the mixes that the user ticks go. */
    @FunctionalInterface
    public interface Quote {
        /** The first is the one to recommend. False if the user cancelled. */
        boolean adopt(List<OfferOption> options);
    }

    /** The results, or why there are none. */
    private record Answer(Optional<NeedSearchResults> results, Optional<Message> problem) {}

    private final Workbench workbench;
    private final ObservableValue<Boolean> inView;
    private final Quote quote;
    private final LatestJob search;
    private final StorageNeedFormViewModel form;
    private final ObjectProperty<Answer> answer =
            new SimpleObjectProperty<>(new Answer(Optional.empty(), Optional.empty()));
    private final ObjectProperty<Optional<BookingAlternatives.Option>> chosen =
            new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<BookingAlternatives.Option>> ticked = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<StorageFeeComponent> charted = new SimpleObjectProperty<>(StorageFeeComponent.VOLUME);

    /** The version is the quote's, which holds until the need has one of its own. */
    public NeedSearchViewModel(
            Workbench workbench, Supplier<TariffVersion> version, ObservableValue<Boolean> inView, Quote quote) {
        this.workbench = workbench;
        this.inView = inView;
        this.quote = quote;
        this.search = new LatestJob(workbench.jobs());
        this.form = new StorageNeedFormViewModel(workbench, version);
        Stream.concat(
                        Stream.of(
                                form.need(),
                                form.asProfile(),
                                inView,
                                workbench.versions().calculator()),
                        form.supply().entries().stream().map(TypedEntry::problem))
                .forEach(source -> source.addListener((property, before, now) -> search()));
        search();
    }

    /** Takes in a cell that is still open. */
    public void finishTyping() {
        form.grid().commit();
    }

    /** Makes the ticked mixes options of the offer, or says why it cannot. False unless it was done. */
    public boolean offerTicked() {
        if (!form.grid().commit()
                || search.state().getValue() != LatestJob.State.IDLE
                || ticked.get().isEmpty()) {
            workbench.dialogs().showProblem(Message.of("need.noOption"));
            return false;
        }
        Texts texts = workbench.texts();
        return quote.adopt(ticked.get().stream()
                .map(option -> new OfferOption(
                        texts.of(DefaultOptionNames.of(option)),
                        DefaultOptionNames.appended(List.of(), option.mix().items(), texts)))
                .toList());
    }

    StorageNeedFormViewModel form() {
        return form;
    }

    /** While a search runs, those of the need as it was before. */
    ObservableValue<Optional<NeedSearchResults>> results() {
        return answer.map(Answer::results);
    }

    /** Why there are no results, which may be that the first search is still running. */
    ObservableValue<Optional<Message>> problem() {
        return answer.map(Answer::problem);
    }

    ObservableValue<LatestJob.State> state() {
        return search.state();
    }

    /** The mix whose bookings and chart are shown. */
    ObjectProperty<Optional<BookingAlternatives.Option>> chosen() {
        return chosen;
    }

    /** The mixes to offer, in the order that they were ticked. */
    ObservableValue<List<BookingAlternatives.Option>> ticked() {
        return ticked;
    }

    /** An offer has room for only so many. */
    boolean mayTick(BookingAlternatives.Option option) {
        return ticked.get().contains(option) || ticked.get().size() < OfferOptions.MOST;
    }

    void toggle(BookingAlternatives.Option option) {
        List<BookingAlternatives.Option> changed = new ArrayList<>(ticked.get());
        if (!changed.remove(option) && mayTick(option)) {
            changed.add(option);
        }
        ticked.set(List.copyOf(changed));
    }

    ObjectProperty<StorageFeeComponent> charted() {
        return charted;
    }

    /** Says so if the rates that are searched may not be today's. */
    Optional<Message> tariffCaution() {
        return form.version().flatMap(version -> OutdatedRatesWarning.about(version, workbench.today()));
    }

    /** What the salesperson should know before offering the chosen mix. */
    List<Message> cautions() {
        if (answer.get().results().isEmpty() || chosen.get().isEmpty()) {
            return List.of();
        }
        StorageRequest request = answer.get().results().get().found().request();
        BookingMix mix = chosen.get().get().mix();
        List<Message> cautions = new ArrayList<>(request.warningsAbout(mix));
        LocalDate first = mix.booked().span().from();
        if (!first.isAfter(workbench.today())) {
            cautions.add(Message.of("offer.caution.begun", first));
        }
        boolean summerIsPossible = answer.get().results().get().found().options().stream()
                .anyMatch(option -> option.kind().fillsInSummer());
        if (summerIsPossible
                && request.supplyFilledBy(mix.booked())
                        .filter(supply ->
                                GasSeason.of(supply.latestStart(mix.booked(), request.calendar())) == GasSeason.WINTER)
                        .isPresent()) {
            cautions.add(aboutWinterFilling(
                    answer.get().results().get(), chosen.get().get()));
        }
        request.ranges().noticeFor(mix).ifPresent(notice -> cautions.add(notice.message()));
        return cautions;
    }

    private static Message aboutWinterFilling(NeedSearchResults results, BookingAlternatives.Option option) {
        BigDecimal volume = results.found().request().volume();
        return results.extraForSummerFilling(option)
                .map(extra -> Message.of(
                        "need.caution.summerPays",
                        Quantity.of(
                                extra.zloty().divide(volume, Money.PLACES, RoundingMode.CEILING), Unit.PLN_PER_MWH)))
                .orElse(Message.of("need.caution.winterFilling"));
    }

    void search() {
        if (!inView.getValue()) {
            search.cancel();
            show(new Answer(Optional.empty(), Optional.empty()));
            return;
        }
        Optional<Message> obstacle = form.obstacle();
        if (obstacle.isPresent()) {
            search.cancel();
            show(new Answer(Optional.empty(), obstacle));
            return;
        }
        if (answer.get().results().isEmpty()) {
            show(new Answer(Optional.empty(), Optional.of(Message.of("need.searching"))));
        }
        Case document = workbench.openCase().get();
        TariffVersion version = form.version().orElseThrow();
        Calculator calculator = workbench.calculator();
        LocalDate today = workbench.today();
        search.startWhenFree(
                Message.of("need.searching"),
                progress -> answerTo(document, version, today, calculator, progress),
                this::show);
    }

    private static Answer answerTo(
            Case document, TariffVersion version, LocalDate today, Calculator calculator, Progress progress) {
        try {
            StorageRequest request = OfferStorageNeedReader.read(
                            document.offer().need(), version, calculator.library())
                    .orderedOn(today);
            return new Answer(
                    Optional.of(NeedSearchResults.of(request, OfferRateIndexation.of(document), calculator, progress)),
                    Optional.empty());
        } catch (RefusalException refused) {
            return new Answer(Optional.empty(), Optional.of(refused.refusal().besideField()));
        }
    }

    private void show(Answer newAnswer) {
        Optional<BookingAlternatives> found = newAnswer.results().map(NeedSearchResults::found);
        chosen.set(Optional.empty());
        answer.set(newAnswer);
        ticked.set(found.map(BookingAlternatives::shortlist).orElse(List.of()));
        found.flatMap(all -> Stream.concat(Stream.of(charted.get()), Capacities.KINDS.stream())
                        .filter(kind -> all.best().mix().booked().peak(kind).signum() > 0)
                        .findFirst())
                .ifPresent(charted::set);
        chosen.set(found.map(BookingAlternatives::recommended));
    }
}

package pl.tariffworkbench.ui.quote.need;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.cheapest.CheapestMixAndAlternatives;
import pl.tariffworkbench.analysis.cheapest.CheapestMixAndAlternatives.Option;
import pl.tariffworkbench.analysis.cheapest.StorageCapacities;
import pl.tariffworkbench.analysis.cheapest.StorageRequest;
import pl.tariffworkbench.analysis.offer.OfferRateIndexation;
import pl.tariffworkbench.analysis.offer.OutdatedRatesWarning;
import pl.tariffworkbench.analysis.offer.SavedStorageNeedReader;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.cases.OfferOptionList;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.io.offer.DefaultOptionNames;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.entry.TypedEntry;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.Workbench;

/**
 * Searches for the mixes that cover the typed need. The search runs in the background, and only while the page is in
 * view.
 */
public final class NeedSearchViewModel {

    /** The results, or why there are none. */
    private record Answer(Optional<NeedSearchResults> results, Optional<Message> problem) {
        static final Answer NONE = new Answer(Optional.empty(), Optional.empty());

        static Answer noneBecause(Message problem) {
            return new Answer(Optional.empty(), Optional.of(problem));
        }
    }

    private final Workbench workbench;
    private final ObservableValue<Boolean> inView;
    private final Predicate<List<OfferOption>> adopt;
    private final LatestJob search;
    private final StorageNeedFormViewModel form;
    private final ObjectProperty<Answer> answer = new SimpleObjectProperty<>(Answer.NONE);
    private final ObjectProperty<Optional<Option>> chosen = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<Option>> ticked = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<StorageFeeComponent> charted = new SimpleObjectProperty<>(StorageFeeComponent.VOLUME);

    /**
     * Starts a search for the open case's need.
     *
     * @param version the quote's version, which is used until the need has one of its own
     * @param adopt puts the ticked mixes into the offer, with the first as the recommended one; false if the user
     *     cancels
     */
    public NeedSearchViewModel(
            Workbench workbench,
            Supplier<TariffVersion> version,
            ObservableValue<Boolean> inView,
            Predicate<List<OfferOption>> adopt) {
        this.workbench = workbench;
        this.inView = inView;
        this.adopt = adopt;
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

    /** Commits a cell that is still being edited. */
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
        return adopt.test(ticked.get().stream()
                .map(option -> new OfferOption(
                        texts.of(DefaultOptionNames.of(option)),
                        DefaultOptionNames.appended(List.of(), option.mix().items(), texts)))
                .toList());
    }

    StorageNeedFormViewModel form() {
        return form;
    }

    /** While a search runs, these are still the results of the one before. */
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
    ObjectProperty<Optional<Option>> chosen() {
        return chosen;
    }

    /** The mixes to offer, in the order that they were ticked. */
    ObservableValue<List<Option>> ticked() {
        return ticked;
    }

    /** False for an unticked mix once as many are ticked as an offer can have options. */
    boolean mayTick(Option option) {
        return ticked.get().contains(option) || ticked.get().size() < OfferOptionList.MOST;
    }

    void toggle(Option option) {
        List<Option> changed = new ArrayList<>(ticked.get());
        if (!changed.remove(option) && mayTick(option)) {
            changed.add(option);
        }
        ticked.set(List.copyOf(changed));
    }

    ObjectProperty<StorageFeeComponent> charted() {
        return charted;
    }

    /** A warning if the rates of the searched version may be out of date. */
    Optional<Message> tariffCaution() {
        return form.version().flatMap(version -> OutdatedRatesWarning.about(version, workbench.today()));
    }

    /** What the salesperson should know before offering the chosen mix. */
    List<Message> cautions() {
        return answer.get()
                .results
                .flatMap(results -> chosen.get().map(option -> results.cautionsAbout(option, workbench.today())))
                .orElse(List.of());
    }

    void search() {
        if (!inView.getValue()) {
            search.cancel();
            show(Answer.NONE);
            return;
        }
        Optional<Message> obstacle = form.obstacle();
        if (obstacle.isPresent()) {
            search.cancel();
            show(Answer.noneBecause(obstacle.get()));
            return;
        }
        if (answer.get().results().isEmpty()) {
            show(Answer.noneBecause(Message.of("need.searching")));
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
            StorageRequest request =
                    SavedStorageNeedReader.read(document.offer().need(), version, calculator.library());
            NeedSearchResults results = NeedSearchResults.of(
                    request.orderedOn(today), OfferRateIndexation.of(document), calculator, progress);
            return new Answer(Optional.of(results), Optional.empty());
        } catch (RefusalException refused) {
            return Answer.noneBecause(refused.refusal().besideField());
        }
    }

    private void show(Answer newAnswer) {
        Optional<CheapestMixAndAlternatives> found = newAnswer.results().map(NeedSearchResults::found);
        chosen.set(Optional.empty());
        answer.set(newAnswer);
        ticked.set(found.map(CheapestMixAndAlternatives::shortlist).orElse(List.of()));
        found.flatMap(all -> Stream.concat(Stream.of(charted.get()), StorageCapacities.KINDS.stream())
                        .filter(kind -> all.best().mix().booked().peak(kind).signum() > 0)
                        .findFirst())
                .ifPresent(charted::set);
        chosen.set(found.map(CheapestMixAndAlternatives::recommended));
    }
}

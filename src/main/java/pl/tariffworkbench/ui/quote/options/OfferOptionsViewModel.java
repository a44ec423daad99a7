package pl.tariffworkbench.ui.quote.options;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.offer.OfferAfterEditUpdater;
import pl.tariffworkbench.analysis.offer.OfferRateIndexation;
import pl.tariffworkbench.analysis.offer.ScenarioOption;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.EuroRate;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.cases.OfferOptions;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.ui.entry.EntryFormat;
import pl.tariffworkbench.ui.entry.TypedEntry;
import pl.tariffworkbench.ui.quote.shared.CaseBoundEntryFactory;
import pl.tariffworkbench.ui.services.Dialogs;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.Workbench;

/** Adds, names, recommends and removes the open case's options. */
public final class OfferOptionsViewModel {
    private final Workbench workbench;
    private final OpenCase openCase;
    private final List<TypedEntry<String>> names = new ArrayList<>();
    private final TypedEntry<BigDecimal> euroRate;
    private final TypedEntry<LocalDate> euroDate;

    /** The options that the last search made. While they are unchanged, a new search replaces them without asking. */
    private List<OfferOption> adopted = List.of();

    public OfferOptionsViewModel(Workbench workbench) {
        this.workbench = workbench;
        this.openCase = workbench.openCase();
        CaseBoundEntryFactory entries = new CaseBoundEntryFactory(workbench);
        IntStream.range(0, OfferOptions.MOST)
                .forEach(position -> names.add(entries.text(
                        "option" + position,
                        document -> position < document.options().count()
                                ? document.options().all().get(position).name()
                                : "",
                        (document, name) -> document.withOptions(
                                document.options().changing(position, option -> option.withName(name))))));
        euroRate = entries.of(
                "euro",
                CaseBoundEntryFactory.number(EuroRate.RATE),
                document -> euroOf(document).map(EuroRate::rate).orElse(null),
                (document, typed) -> withEuro(
                        document,
                        typed.map(rate -> new EuroRate(
                                rate, euroOf(document).map(EuroRate::date).orElse(workbench.today())))));
        euroDate = entries.of(
                "euroDate",
                EntryFormat.DAY,
                document -> euroOf(document).map(EuroRate::date).orElse(null),
                (document, typed) -> withEuro(
                        document, euroOf(document).map(euro -> new EuroRate(euro.rate(), typed.orElse(euro.date())))));
    }

    public ObservableValue<OfferOptions> options() {
        return openCase.value().map(Case::options);
    }

    /** Makes an option's items the ones that the wizard and the other screens work on. */
    public void open(int position) {
        if (position != openCase.get().options().open()) {
            edit(options -> options.opening(position));
            openCase.selected().set(0);
        }
    }

    /** Adds a copy of the open option, and opens it to be changed. */
    public void addCopy() {
        OfferOptions options = openCase.get().options();
        if (!options.isFull()) {
            List<OfferOption> all = new ArrayList<>(options.all());
            all.add(new OfferOption(
                    "",
                    openCase.get().items().stream()
                            .map(OfferAfterEditUpdater::withoutStudies)
                            .toList()));
            edit(before -> new OfferOptions(all, all.size() - 1, before.recommended()));
        }
    }

    /**
     * Puts a search's mixes into the offer, with the first as the recommended one. If it has options of the user's own, they
     * choose whether those stay, or cancel (false).
     */
    public boolean adopt(List<OfferOption> found) {
        List<OfferOption> present = openCase.get().options().all().stream()
                .filter(option -> !option.items().isEmpty())
                .toList();
        List<OfferOption> fresh = found.stream()
                .filter(option ->
                        present.stream().noneMatch(other -> other.items().equals(option.items())))
                .toList();
        boolean replace = present.isEmpty() || present.equals(adopted);
        if (!replace && !fresh.isEmpty()) {
            Optional<Boolean> answer = askToReplace(present.size(), fresh.size());
            if (answer.isEmpty()) {
                return false;
            }
            replace = answer.get();
        }

        if (replace) {
            edit(options -> new OfferOptions(found, 0, 0));
            openCase.selected().set(0);
            adopted = openCase.get().options().all();
        } else {
            edit(options -> {
                OfferOptions more = options;
                for (OfferOption option : fresh) {
                    more = more.adding(option);
                }
                return more;
            });
        }
        return true;
    }

    /** The what-if scenarios that could become options. */
    public List<ScenarioOption> scenarios() {
        return ScenarioOption.notOfferedIn(openCase.get());
    }

    /** False if it could not be added, which the user has then been told. */
    public boolean add(ScenarioOption scenario) {
        Dialogs dialogs = workbench.dialogs();
        if (!openCase.get().options().hasRoom()) {
            dialogs.showProblem(Message.of("options.full", OfferOptions.MOST));
            return false;
        }
        Phrase name = scenario.name();
        Optional<Case> offer =
                scenario.addedTo(openCase.get(), workbench.texts().of(name), workbench.calculator());
        offer.ifPresentOrElse(
                changed -> openCase.edit(document -> changed),
                () -> dialogs.showProblem(Message.of("options.scenario.unusable", name)));
        return offer.isPresent();
    }

    ObservableValue<Case> document() {
        return openCase.value();
    }

    TypedEntry<String> name(int position) {
        return names.get(position);
    }

    TypedEntry<BigDecimal> euroRate() {
        return euroRate;
    }

    TypedEntry<LocalDate> euroDate() {
        return euroDate;
    }

    void recommend(int position) {
        edit(options -> options.recommending(position));
    }

    void remove(int position) {
        edit(options -> options.removing(position));
        openCase.selected().set(0);
    }

    /** Empty if the user cancels. */
    private Optional<Boolean> askToReplace(int present, int added) {
        Message replace = Message.of("options.adopt.replace");
        boolean fit = present + added <= OfferOptions.MOST;
        return workbench
                .dialogs()
                .ask(
                        Message.of(fit ? "options.adopt.question" : "options.adopt.noRoom"),
                        Message.of("options.adopt.detail", present, OfferOptions.MOST),
                        fit ? List.of(Message.of("options.adopt.add"), replace) : List.of(replace))
                .map(replace::equals);
    }

    /** An indexation that a file only implied is stated first, so that it reaches every option. */
    private void edit(UnaryOperator<OfferOptions> change) {
        openCase.edit(document -> OfferRateIndexation.stated(document).withOptions(change.apply(document.options())));
    }

    private static Optional<EuroRate> euroOf(Case document) {
        return Optional.ofNullable(document.quote().euro());
    }

    private static Case withEuro(Case document, Optional<EuroRate> euro) {
        return document.withQuote(document.quote().withEuro(euro.orElse(null)));
    }
}

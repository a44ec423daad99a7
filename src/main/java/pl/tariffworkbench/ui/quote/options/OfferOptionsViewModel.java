package pl.tariffworkbench.ui.quote.options;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.offer.OfferRateIndexation;
import pl.tariffworkbench.analysis.offer.ScenarioAsOfferOption;
import pl.tariffworkbench.domain.cases.Case;
import pl.tariffworkbench.domain.cases.EuroRate;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.OfferLetterDetails;
import pl.tariffworkbench.domain.cases.OfferOption;
import pl.tariffworkbench.domain.cases.OfferOptionList;
import pl.tariffworkbench.domain.value.Lists;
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
        CaseBoundEntryFactory<OfferOptionList> options =
                new CaseBoundEntryFactory<>(workbench, Case::options, Case::withOptions);
        IntStream.range(0, OfferOptionList.MOST)
                .forEach(position -> names.add(options.text(
                        "option" + position,
                        now -> position < now.count() ? now.all().get(position).name() : "",
                        (now, name) -> now.changing(position, option -> option.withName(name)))));

        CaseBoundEntryFactory<OfferLetterDetails> details = CaseBoundEntryFactory.forDetails(workbench);
        euroRate = details.of(
                "euro",
                CaseBoundEntryFactory.number(EuroRate.RATE),
                quote -> quote.euro() == null ? null : quote.euro().rate(),
                this::withEuroRate);
        euroDate = details.of(
                "euroDate",
                EntryFormat.DAY,
                quote -> quote.euro() == null ? null : quote.euro().date(),
                OfferOptionsViewModel::withEuroDate);
    }

    public ObservableValue<OfferOptionList> options() {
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
        OfferOptionList options = openCase.get().options();
        if (!options.isFull()) {
            List<Item> items =
                    openCase.get().items().stream().map(Item::asOffered).toList();
            List<OfferOption> all = Lists.plus(options.all(), new OfferOption("", items));
            edit(before -> new OfferOptionList(all, options.count(), before.recommended()));
        }
    }

    /**
     * Puts a search's mixes into the offer, with the first as the recommended one. If it has options that the user
     * made, asks whether to keep them. False if the user cancels.
     */
    public boolean adopt(List<OfferOption> found) {
        List<OfferOption> present = Lists.without(
                openCase.get().options().all(), option -> option.items().isEmpty());
        List<List<Item>> offered = present.stream().map(OfferOption::items).toList();
        List<OfferOption> fresh = Lists.without(found, option -> offered.contains(option.items()));
        boolean replace = present.isEmpty() || present.equals(adopted);
        if (!replace && !fresh.isEmpty()) {
            Optional<Boolean> answer = askToReplace(present.size(), fresh.size());
            if (answer.isEmpty()) {
                return false;
            }
            replace = answer.get();
        }

        if (replace) {
            edit(options -> new OfferOptionList(found, 0, 0));
            openCase.selected().set(0);
            adopted = openCase.get().options().all();
        } else {
            edit(options -> {
                OfferOptionList more = options;
                for (OfferOption option : fresh) {
                    more = more.adding(option);
                }
                return more;
            });
        }
        return true;
    }

    /** The what-if scenarios that could become options. */
    public List<ScenarioAsOfferOption> scenarios() {
        return ScenarioAsOfferOption.notOfferedIn(openCase.get());
    }

    /** Adds a scenario as an option. If that fails, tells the user and returns false. */
    public boolean add(ScenarioAsOfferOption scenario) {
        Dialogs dialogs = workbench.dialogs();
        if (!openCase.get().options().hasRoom()) {
            dialogs.showProblem(Message.of("options.full", OfferOptionList.MOST));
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

    /** A first rate is dated today, and a blank one removes the date too. */
    private OfferLetterDetails withEuroRate(OfferLetterDetails quote, @Nullable BigDecimal rate) {
        LocalDate date = quote.euro() == null ? workbench.today() : quote.euro().date();
        return quote.withEuro(rate == null ? null : new EuroRate(rate, date));
    }

    private static OfferLetterDetails withEuroDate(OfferLetterDetails quote, @Nullable LocalDate date) {
        EuroRate euro = quote.euro();
        return euro == null || date == null ? quote : quote.withEuro(new EuroRate(euro.rate(), date));
    }

    /** True to replace the present options, false to add to them, and empty if the user cancels. */
    private Optional<Boolean> askToReplace(int present, int added) {
        Message replace = Message.of("options.adopt.replace");
        boolean fit = present + added <= OfferOptionList.MOST;
        Message question = Message.of(fit ? "options.adopt.question" : "options.adopt.noRoom");
        Message detail = Message.of("options.adopt.detail", present, OfferOptionList.MOST);
        List<Message> answers = fit ? List.of(Message.of("options.adopt.add"), replace) : List.of(replace);
        return workbench.dialogs().ask(question, detail, answers).map(replace::equals);
    }

    /** An indexation that was only inferred from the bookings is stored first, so that it reaches every option. */
    private void edit(UnaryOperator<OfferOptionList> change) {
        openCase.edit(document -> OfferRateIndexation.stated(document).withOptions(change.apply(document.options())));
    }
}

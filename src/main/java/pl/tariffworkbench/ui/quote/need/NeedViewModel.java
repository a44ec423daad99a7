package pl.tariffworkbench.ui.quote.need;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.cheapest.Alternatives;
import pl.tariffworkbench.analysis.cheapest.Capacities;
import pl.tariffworkbench.analysis.cheapest.Mix;
import pl.tariffworkbench.analysis.cheapest.Request;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.ui.grid.GridViewModel;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.Workbench;

/** A need as it is typed, and the ways to cover it. The search runs in the background, and only while in view. */
public final class NeedViewModel {
    /** The alternatives, or why there are none. */
    private record Answer(Optional<Alternatives> found, Optional<Message> problem) {}

    private final Workbench workbench;
    private final ObservableValue<Boolean> inView;
    private final Consumer<List<Item>> intoQuote;
    private final LatestJob search;
    private final LevelNeed level;
    private final MonthlyNeed monthly;
    private final GridViewModel grid;
    private final ObjectProperty<NeedTerms> terms;
    private final BooleanProperty byMonth = new SimpleBooleanProperty();
    private final ObjectProperty<Answer> answer =
            new SimpleObjectProperty<>(new Answer(Optional.empty(), Optional.empty()));
    private final ObjectProperty<Optional<Alternatives.Option>> chosen = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Component> charted = new SimpleObjectProperty<>(Component.WITHDRAWAL);

    /** Starts under a version. The bookings of the option that the user takes go to {@code intoQuote}. */
    public NeedViewModel(
            Workbench workbench,
            TariffVersion version,
            ObservableValue<Boolean> inView,
            Consumer<List<Item>> intoQuote) {
        this.workbench = workbench;
        this.inView = inView;
        this.intoQuote = intoQuote;
        this.search = new LatestJob(workbench.desktop().jobs());
        this.terms = new SimpleObjectProperty<>(new NeedTerms(version.id(), Optional.empty(), NeedTerms.Service.FIRM));

        DayRange year = ExampleNeed.storageYear(version, workbench.today());
        ObservableValue<Texts> texts = workbench.preferences().texts();
        this.level = new LevelNeed(year, ExampleNeed.LEVEL, texts, this::search);
        this.monthly = new MonthlyNeed(year.firstMonth().with(ExampleNeed.FIRST_MONTH), ExampleNeed.MONTHS, texts);
        this.grid = new GridViewModel(monthly, workbench.desktop().clipboard());

        Stream.of(
                        terms,
                        byMonth,
                        monthly.changes(),
                        inView,
                        workbench.versions().calculator())
                .forEach(source -> source.addListener((property, before, now) -> search()));
        search();
    }

    LevelNeed level() {
        return level;
    }

    MonthlyNeed monthly() {
        return monthly;
    }

    GridViewModel grid() {
        return grid;
    }

    BooleanProperty byMonth() {
        return byMonth;
    }

    ObservableValue<NeedTerms> terms() {
        return terms;
    }

    ObservableValue<List<TariffVersion>> versions() {
        return workbench
                .versions()
                .calculator()
                .map(calculator -> calculator.library().of(Family.STORAGE));
    }

    /** Any facility, and then each one. */
    List<Optional<String>> facilities() {
        List<Optional<String>> facilities = new ArrayList<>(List.of(Optional.empty()));
        try {
            version()
                    .ifPresent(version ->
                            StorageTariff.of(version).facilities().forEach(name -> facilities.add(Optional.of(name))));
        } catch (RefusalException unusable) {
            // The search reports it.
        }
        return facilities;
    }

    void chooseVersion(String id) {
        terms.set(new NeedTerms(id, terms.get().facility(), terms.get().service()));
    }

    void chooseFacility(Optional<String> facility) {
        terms.set(new NeedTerms(terms.get().tariff(), facility, terms.get().service()));
    }

    void chooseService(NeedTerms.Service service) {
        terms.set(new NeedTerms(terms.get().tariff(), terms.get().facility(), service));
    }

    /** While a search runs, those of the need as it was before. */
    ObservableValue<Optional<Alternatives>> found() {
        return answer.map(Answer::found);
    }

    ObservableValue<Optional<Message>> problem() {
        return answer.map(Answer::problem);
    }

    ObservableValue<LatestJob.State> state() {
        return search.state();
    }

    ObjectProperty<Optional<Alternatives.Option>> chosen() {
        return chosen;
    }

    ObjectProperty<Component> charted() {
        return charted;
    }

    /** Puts the option's bookings into the quote, unless the need has changed since it was found. */
    void use(Alternatives.Option option) {
        boolean current = grid.commit()
                && search.state().getValue() == LatestJob.State.IDLE
                && answer.get()
                        .found()
                        .filter(found -> found.options().contains(option))
                        .isPresent();
        if (current) {
            Mix mix = option.mix();
            intoQuote.accept(mix.bookings().stream()
                    .map(booking -> booking.order().item("", mix.version()))
                    .toList());
        }
    }

    void search() {
        search.cancel();
        if (!inView.getValue()) {
            return;
        }
        Optional<List<Value>> rows = byMonth.get() ? monthly.rows() : level.rows();
        Optional<TariffVersion> version = version();
        if (version.isEmpty()) {
            show(without(Message.of("need.noVersion")));
        } else if (rows.isEmpty()) {
            show(without(Message.of("need.correctFirst")));
        } else if (rows.get().isEmpty()) {
            show(without(Message.of("cheapest.refusal.nothingNeeded")));
        } else {
            Value.Entries inputs = terms.get().inputs(rows.get());
            search.start(
                    Message.of("need.searching"), progress -> answerTo(inputs, version.get(), progress), this::show);
        }
    }

    private static Answer answerTo(Value.Entries inputs, TariffVersion version, Progress progress) {
        try {
            return new Answer(Optional.of(Alternatives.of(Request.read(inputs, version), progress)), Optional.empty());
        } catch (RefusalException refused) {
            return without(refused.refusal().besideField());
        }
    }

    private static Answer without(Message problem) {
        return new Answer(Optional.empty(), Optional.of(problem));
    }

    private void show(Answer newAnswer) {
        answer.set(newAnswer);
        chosen.set(newAnswer.found().map(Alternatives::best));
        newAnswer
                .found()
                .filter(found -> found.need().peak(charted.get()).signum() == 0)
                .flatMap(found -> Capacities.KINDS.stream()
                        .filter(kind -> found.need().peak(kind).signum() > 0)
                        .findFirst())
                .ifPresent(charted::set);
    }

    private Optional<TariffVersion> version() {
        return workbench.calculator().library().find(terms.get().tariff());
    }
}

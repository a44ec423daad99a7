package pl.tariffworkbench.ui.quote.need;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.cheapest.Alternatives;
import pl.tariffworkbench.analysis.cheapest.BookingMix;
import pl.tariffworkbench.analysis.cheapest.Capacities;
import pl.tariffworkbench.analysis.cheapest.CapacityProfile;
import pl.tariffworkbench.analysis.cheapest.StorageRequest;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.ui.services.Dialogs;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.Workbench;

/** The ways to cover the need that is typed. The search runs in the background, and only while in view. */
public final class NeedViewModel {

    /** Where the bookings of the option that the user takes go. */
    @FunctionalInterface
    public interface Quote {
        /** False if the user cancelled. */
        boolean adopt(List<Item> bookings);
    }

    /** The alternatives, or why there are none. */
    private record Answer(Optional<Alternatives> found, Optional<Message> problem) {}

    private final Dialogs dialogs;
    private final ObservableValue<Boolean> inView;
    private final Quote quote;
    private final LatestJob search;
    private final NeedFormViewModel form;
    private final ObjectProperty<Answer> answer =
            new SimpleObjectProperty<>(new Answer(Optional.empty(), Optional.empty()));
    private final ObjectProperty<Optional<Alternatives.Option>> chosen = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Component> charted = new SimpleObjectProperty<>(Component.WITHDRAWAL);

    /** The version is for the example that stands in until the user has typed a need. */
    public NeedViewModel(Workbench workbench, TariffVersion version, ObservableValue<Boolean> inView, Quote quote) {
        this.dialogs = workbench.desktop().dialogs();
        this.inView = inView;
        this.quote = quote;
        this.search = new LatestJob(workbench.desktop().jobs());
        this.form = new NeedFormViewModel(workbench, version);
        Stream.of(form.changes(), inView, workbench.versions().calculator())
                .forEach(source -> source.addListener((property, before, now) -> search()));
        search();
    }

    public void chooseVersion(String id) {
        form.chooseVersion(id);
    }

    /** Takes in a cell that is still open, and writes the need down. */
    public void finishTyping() {
        form.grid().commit();
        form.remember();
    }

    /** Puts the chosen option into the quote, or says why there is none. False unless it was done. */
    public boolean useChosen() {
        Optional<Alternatives.Option> option = chosen.get().filter(this::isCurrent);
        if (option.isEmpty()) {
            dialogs.showProblem(Message.of("need.noOption"));
            return false;
        }
        return adopt(option.get().mix());
    }

    NeedFormViewModel form() {
        return form;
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

    /** What the salesperson should know before offering the chosen option. */
    List<Message> cautions() {
        List<Message> cautions = new ArrayList<>();
        answer.get()
                .found()
                .map(Alternatives::request)
                .ifPresent(request -> chosen.get().ifPresent(option -> {
                    cautions.addAll(request.warningsAbout(option.mix()));
                    request.ranges().noticeFor(option.mix()).ifPresent(notice -> cautions.add(notice.message()));
                }));
        return cautions;
    }

    ObjectProperty<Component> charted() {
        return charted;
    }

    /** Puts the option's bookings into the quote, unless the need has changed since it was found. */
    void use(Alternatives.Option option) {
        if (isCurrent(option)) {
            adopt(option.mix());
        }
    }

    void search() {
        search.cancel();
        if (!inView.getValue()) {
            return;
        }
        Optional<List<Value>> rows = form.rows();
        Optional<TariffVersion> version = form.version();
        if (version.isEmpty()) {
            show(without(Message.of("need.noVersion")));
        } else if (rows.isEmpty()) {
            show(without(Message.of("need.correctFirst")));
        } else if (rows.get().isEmpty()) {
            show(without(Message.of("cheapest.refusal.nothingNeeded")));
        } else {
            TariffLibrary library = form.library();
            Value.Entries inputs = form.terms().getValue().inputs(rows.get());
            search.start(
                    Message.of("need.searching"),
                    progress -> answerTo(inputs, version.get(), library, progress),
                    this::show);
        }
    }

    private boolean isCurrent(Alternatives.Option option) {
        return form.grid().commit()
                && search.state().getValue() == LatestJob.State.IDLE
                && answer.get()
                        .found()
                        .filter(found -> found.options().contains(option))
                        .isPresent();
    }

    private boolean adopt(BookingMix mix) {
        return quote.adopt(mix.bookings().stream()
                .map(booking -> booking.order().item("", mix.version()))
                .toList());
    }

    private static Answer answerTo(
            Value.Entries inputs, TariffVersion version, TariffLibrary library, Progress progress) {
        try {
            return new Answer(
                    Optional.of(Alternatives.of(StorageRequest.read(inputs, version, library), progress)),
                    Optional.empty());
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
                .ifPresent(found -> chartSomethingNeeded(found.request().need()));
    }

    private void chartSomethingNeeded(CapacityProfile need) {
        Stream.concat(Stream.of(charted.get()), Capacities.KINDS.stream())
                .filter(kind -> need.peak(kind).signum() > 0)
                .findFirst()
                .ifPresent(charted::set);
    }
}

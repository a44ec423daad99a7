package pl.tariffworkbench.ui.learn;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.learn.Lesson;
import pl.tariffworkbench.analysis.learn.LessonUnderVersion;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The tariff version under which the open lesson is taught. A choice holds for every lesson of that family. */
final class LessonVersionViewModel {

    /**
     * The versions on offer, and the chosen one.
     *
     * @param own the version that the lesson was written for
     * @param problem why the lesson cannot be taught under the chosen version, and so stays under its own
     */
    record State(TariffVersion own, List<TariffVersion> others, TariffVersion chosen, Optional<Message> problem) {

        List<TariffVersion> offered() {
            return Stream.concat(Stream.of(own), others.stream()).toList();
        }

        boolean isMoved() {
            return !chosen.equals(own) && problem.isEmpty();
        }
    }

    private final Workbench workbench;
    private final LessonViewModel lessonModel;
    private final LatestJob job;
    private final Map<Family, String> preferred = new EnumMap<>(Family.class);
    private final ObjectProperty<Optional<State>> state = new SimpleObjectProperty<>(Optional.empty());
    private Lesson stored;
    private Optional<Lesson> moved = Optional.empty();

    LessonVersionViewModel(Workbench workbench, LessonViewModel lessonModel, Lesson first) {
        this.workbench = workbench;
        this.lessonModel = lessonModel;
        this.stored = first;
        this.job = new LatestJob(workbench.jobs());
        state.set(choices());
        workbench.screen().subscribe(this::followLibrary);
        workbench.versions().calculator().subscribe(this::followLibrary);
        job.state().subscribe(now -> {
            if (now == LatestJob.State.STOPPED) {
                state.get().map(State::own).ifPresent(this::choose);
            }
        });
    }

    /** Empty where there is no other version to choose. */
    ObservableValue<Optional<State>> state() {
        return state;
    }

    void open(Lesson lesson) {
        job.cancel();
        stored = lesson;
        moved = Optional.empty();
        state.set(choices());
        lessonModel.open(lesson);
        state.get().filter(State::isMoved).ifPresent(this::move);
    }

    /**
     * Takes an edited lesson, and keeps the chosen version. If its starting inputs changed, it uses the one that they
     * name.
     */
    void revise(Lesson revised) {
        boolean sameInputs = revised.document().equals(stored.document());
        stored = revised;
        if (!sameInputs) {
            moved = Optional.empty();
            state.set(choices().map(now -> new State(now.own(), now.others(), now.own(), Optional.empty())));
        }
        lessonModel.revise(inView());
    }

    void choose(TariffVersion version) {
        if (state.get().filter(now -> now.own().equals(version)).isPresent()) {
            preferred.remove(version.family());
        } else {
            preferred.put(version.family(), version.id());
        }
        open(stored);
    }

    private Optional<State> choices() {
        Calculator calculator = workbench.calculator();
        List<TariffVersion> others = LessonUnderVersion.versionsFor(stored, calculator);
        return LessonUnderVersion.ownVersion(stored, calculator)
                .filter(own -> !others.isEmpty())
                .map(own -> new State(own, others, preferredAmong(others).orElse(own), Optional.empty()));
    }

    private Optional<TariffVersion> preferredAmong(List<TariffVersion> versions) {
        return versions.stream()
                .filter(version -> version.id().equals(preferred.get(version.family())))
                .findFirst();
    }

    /** Refreshes the choices, since a version may have been added, edited or deleted on another screen. */
    private void followLibrary() {
        if (workbench.screen().get() != ScreenId.LEARN) {
            return;
        }
        Optional<State> now = choices();
        if (now.map(State::others).equals(state.get().map(State::others))) {
            return;
        }
        if (moved.isPresent() || now.filter(State::isMoved).isPresent()) {
            open(stored);
        } else {
            state.set(now);
        }
    }

    /** Fitting the inputs may settle hundreds of candidates, so it runs in the background. */
    private void move(State choice) {
        Lesson lesson = stored;
        Calculator calculator = workbench.calculator();
        LocalDate today = workbench.today();
        Message title = Message.of("learn.calculating");
        job.start(title, progress -> attemptMove(lesson, choice, calculator, today), Runnable::run);
    }

    /** Returns what to do with the result, on the JavaFX thread. */
    private Runnable attemptMove(Lesson lesson, State choice, Calculator calculator, LocalDate today) {
        try {
            Lesson result = LessonUnderVersion.of(lesson, choice.chosen(), calculator, today);
            return () -> {
                moved = Optional.of(result);
                lessonModel.open(inView());
            };
        } catch (RefusalException refused) {
            Message reason = refused.refusal().cited();
            Message problem = Message.of("learn.version.refused", choice.own().name(), reason);
            State failed = new State(choice.own(), choice.others(), choice.chosen(), Optional.of(problem));
            return () -> state.set(Optional.of(failed));
        }
    }

    private Lesson inView() {
        return moved.map(example -> stored.withExample(example.document(), example.inputs(), example.variants()))
                .orElse(stored);
    }
}

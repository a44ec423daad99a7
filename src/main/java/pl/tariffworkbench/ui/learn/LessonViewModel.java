package pl.tariffworkbench.ui.learn;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.learn.CalculatedLesson;
import pl.tariffworkbench.analysis.learn.Lesson;
import pl.tariffworkbench.analysis.learn.LessonEditableFields;
import pl.tariffworkbench.analysis.learn.LessonStep;
import pl.tariffworkbench.analysis.learn.LessonStepId;
import pl.tariffworkbench.analysis.learn.LessonVariant;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.ui.services.Desktop;
import pl.tariffworkbench.ui.services.LatestJob;
import pl.tariffworkbench.ui.state.AvailableTariffVersions;
import pl.tariffworkbench.ui.state.BannerWarnings;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Workbench;

/** The lesson being taught: its editable inputs, the current step, and which results are revealed. */
final class LessonViewModel {
    private final Workbench application;
    private final LatestJob job;
    private final ObjectProperty<LessonSlide> slide = new SimpleObjectProperty<>();
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final RevealedSteps revealed = new RevealedSteps();
    private final LessonInputFormsViewModel forms = new LessonInputFormsViewModel(this::edit);

    /** The application's workbench, or a separate one if the lesson embeds tariff versions. */
    private Workbench workbench;

    private Lesson lesson;
    private List<Item> items;

    /** The lesson calculated with the last valid inputs. */
    private CalculatedLesson calculated;

    /** The lesson calculated with the latest inputs, even if they were refused. */
    private CalculatedLesson lastTried;

    private int index;

    LessonViewModel(Workbench application, Lesson first) {
        this.application = application;
        this.job = new LatestJob(application.jobs());
        this.workbench = application;
        this.lesson = first;
        this.items = first.items();
        this.calculated = CalculatedLesson.unsettled(first, application.calculator());
        this.lastTried = calculated;
        open(first);

        presenting.subscribe(() -> {
            hideResults();
            publish();
        });
        job.state().subscribe(this::publish);
        application.screen().subscribe(this::followTariffs);
        application.versions().calculator().subscribe(this::followTariffs);
    }

    ObservableValue<LessonSlide> slide() {
        return slide;
    }

    ObservableValue<List<LessonInputFormsViewModel.Form>> forms() {
        return forms.all();
    }

    /** The calculation that the current slide shows. */
    CalculatedLesson calculated() {
        return slide.get().calculated();
    }

    /** Whether presenter mode is on, in which results are hidden until they are revealed. */
    BooleanProperty presenting() {
        return presenting;
    }

    /** Starts a lesson at its story, with its own inputs. */
    void open(Lesson other) {
        lesson = other;
        workbench = workbenchFor(other);
        items = other.items();
        calculated = CalculatedLesson.unsettled(other, workbench.calculator());
        lastTried = calculated;
        index = 0;
        hideResults();
        forms.clear();
        calculate();
    }

    /** Applies new notes, a new title or another choice of steps, and stays on the current step. */
    void revise(Lesson revised) {
        lesson = revised;
        moveTo(calculated.withLesson(revised));
        publish();
    }

    /** The lesson, with the last valid inputs as its starting inputs. */
    Lesson withPresentInputs() {
        return lesson.withDocument(
                workbench.versions().forSaving(lesson.document().withItems(calculated.items())));
    }

    /** Reveals the step's result or, if it is shown already, goes to the next step. Returns false after the last. */
    boolean next() {
        if (!slide.get().stepShown()) {
            revealed.reveal(slide.get().step().id());
            publish();
        } else if (slide.get().isLast()) {
            return false;
        } else {
            goTo(index + 1);
        }
        return true;
    }

    void back() {
        goTo(index - 1);
    }

    void goTo(int step) {
        index = Math.max(0, Math.min(calculated.steps().size() - 1, step));
        publish();
    }

    void goToEnd() {
        goTo(calculated.steps().size() - 1);
    }

    void toggleResults() {
        revealed.revealAll(!slide.get().revealState().showsAll());
        publish();
    }

    /** Applies a variant's inputs, or the lesson's own if it is empty. A presenter's results are hidden again. */
    void choose(Optional<LessonVariant> variant) {
        items = itemsOf(variant);
        hideResults();
        calculate();
    }

    boolean isChosen(Optional<LessonVariant> variant) {
        return items.equals(itemsOf(variant));
    }

    private List<Item> itemsOf(Optional<LessonVariant> variant) {
        return variant.map(chosen -> chosen.applyTo(lesson.items())).orElse(lesson.items());
    }

    private void edit(LessonEditableFields form, Item edited) {
        items = form.copyToAll(edited.inputs(), items);
        calculate();
    }

    /**
     * A lesson that embeds versions gets a workbench of its own, so that they price it but never reach the open case.
     */
    private Workbench workbenchFor(Lesson other) {
        if (other.document().tariffs().isEmpty()) {
            return application;
        }
        Desktop desktop = application.desktop();
        OpenCase own = new OpenCase(other.document());
        AvailableTariffVersions versions = new AvailableTariffVersions(desktop, new BannerWarnings(), own);
        return new Workbench(
                desktop, application.preferences(), application.warnings(), versions, own, application.screen());
    }

    private void followTariffs() {
        if (application.screen().get() == ScreenId.LEARN
                && !lastTried.calculator().equals(workbench.calculator())) {
            calculate();
        }
    }

    /** A lesson with a slow item is worked out in the background, while its last working stays in view. */
    private void calculate() {
        Lesson taught = lesson;
        List<Item> asked = items;
        Calculator calculator = workbench.calculator();
        if (asked.stream().anyMatch(calculator::isSlow)) {
            Message title = Message.of("learn.calculating");
            job.startWhenFree(title, progress -> CalculatedLesson.of(taught, asked, calculator), this::show);
            publish();
        } else {
            job.cancel();
            show(CalculatedLesson.of(taught, asked, calculator));
        }
    }

    /** Shows a new calculation. If an edited input is refused, the last valid one stays on the slide. */
    private void show(CalculatedLesson latest) {
        lastTried = latest;
        if (newRefusal().isEmpty() || !calculated.isSettled()) {
            moveTo(latest.withLesson(lesson));
        }
        publish();
    }

    /** Switches to another calculation, and stays on the same step if it has that step. */
    private void moveTo(CalculatedLesson other) {
        List<LessonStepId> ids = other.steps().stream().map(LessonStep::id).toList();
        int same = ids.indexOf(calculated.steps().get(index).id());
        index = same >= 0 ? same : Math.min(index, ids.size() - 1);
        calculated = other;
    }

    /** The first refusal of an edited item. A refusal of the starting inputs is part of the lesson, and is ignored. */
    private Optional<Refusal> newRefusal() {
        return lastTried.settlements().stream()
                .filter(settlement -> !lesson.items().contains(settlement.item()))
                .flatMap(settlement -> settlement.outcome().whyRefused().stream())
                .findFirst();
    }

    /** A refusal that cites a clause is shown on the slide. A typing error is explained only beside its field. */
    private Optional<Message> whyOutdated() {
        return switch (job.state().getValue()) {
            case RUNNING -> Optional.of(Message.of("learn.calculating"));
            case STOPPED -> Optional.of(Message.of("learn.step.stopped"));
            case IDLE ->
                newRefusal()
                        .map(refusal ->
                                refusal.clause().isEmpty() ? Message.of("learn.step.waiting") : refusal.cited());
        };
    }

    private void hideResults() {
        revealed.revealAll(!presenting.get());
    }

    private void publish() {
        LessonStep step = calculated.steps().get(index);
        slide.set(new LessonSlide(
                calculated,
                index,
                revealed.showsStep(calculated, step),
                revealed.revealStateAt(calculated, step),
                whyOutdated()));
        forms.show(lesson, items, calculated.itemOf(step.id()), workbench);
        forms.showOutcomes(lastTried.settlements());
    }
}

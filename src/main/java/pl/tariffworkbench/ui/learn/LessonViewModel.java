package pl.tariffworkbench.ui.learn;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import pl.tariffworkbench.analysis.learn.Lesson;
import pl.tariffworkbench.analysis.learn.LessonRun;
import pl.tariffworkbench.analysis.learn.LessonStep;
import pl.tariffworkbench.analysis.learn.LessonVariant;
import pl.tariffworkbench.analysis.learn.LiveInputs;
import pl.tariffworkbench.analysis.learn.StepId;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.ui.form.FormViewModel;
import pl.tariffworkbench.ui.state.OpenCase;
import pl.tariffworkbench.ui.state.ScreenId;
import pl.tariffworkbench.ui.state.Versions;
import pl.tariffworkbench.ui.state.Warnings;
import pl.tariffworkbench.ui.state.Workbench;

/** One lesson being taught: its live inputs, the step in view, and what is held back from the room. */
final class LessonViewModel {
    private final Workbench window;
    private final ObjectProperty<Slide> slide = new SimpleObjectProperty<>();
    private final ObjectProperty<List<LiveForm>> forms = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final RevealedSteps revealed = new RevealedSteps();

    private Workbench workbench;
    private Lesson lesson;
    private List<Item> items;
    private LessonRun run;
    /** With the inputs as they now stand, refused or not. */
    private LessonRun attempt;

    private Optional<Refusal> problem = Optional.empty();
    private int index;

    LessonViewModel(Workbench window, Lesson first) {
        this.window = window;
        this.workbench = window;
        this.lesson = first;
        this.items = first.items();
        this.run = LessonRun.of(first, items, window.calculator());
        this.attempt = run;
        open(first);

        presenting.subscribe(() -> {
            hideResults();
            publish();
        });
        window.screen().subscribe(this::followTariffs);
        window.versions().calculator().subscribe(this::followTariffs);
    }

    ObservableValue<Slide> slide() {
        return slide;
    }

    ObservableValue<List<LiveForm>> forms() {
        return forms;
    }

    /** While it is set, results wait until they are asked for. */
    BooleanProperty presenting() {
        return presenting;
    }

    /** Starts a lesson at its story, with its own inputs. */
    void open(Lesson other) {
        lesson = other;
        workbench = pricing(other);
        items = other.items();
        run = LessonRun.of(other, items, workbench.calculator());
        index = 0;
        hideResults();
        forms.set(List.of());
        show(run);
    }

    /** Takes in new notes or a new title, and stays where it is. */
    void revise(Lesson revised) {
        lesson = revised;
        run = run.withLesson(revised);
        workOut();
    }

    /** The lesson with the last inputs that could be worked out as its own. */
    Lesson withPresentInputs() {
        List<Item> present = run.settlements().stream().map(Settlement::item).toList();
        return lesson.withDocument(
                workbench.versions().forSaving(lesson.document().withItems(present)));
    }

    /** Shows what the step holds back or, if it holds nothing back, moves on. False at the very end. */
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
        index = Math.max(0, Math.min(run.steps().size() - 1, step));
        publish();
    }

    void goToEnd() {
        goTo(run.steps().size() - 1);
    }

    void toggleResults() {
        revealed.revealAll(!slide.get().figures().showsAll());
        publish();
    }

    /** Empty stands for the lesson's own inputs. The room gets to guess again. */
    void choose(Optional<LessonVariant> variant) {
        items = itemsOf(variant);
        hideResults();
        workOut();
    }

    boolean isChosen(Optional<LessonVariant> variant) {
        return items.equals(itemsOf(variant));
    }

    private List<Item> itemsOf(Optional<LessonVariant> variant) {
        return variant.map(chosen -> chosen.applyTo(lesson.items())).orElse(lesson.items());
    }

    /** A lesson that carries versions is priced with them, in its forms too, and they never reach the open case. */
    private Workbench pricing(Lesson other) {
        if (other.document().tariffs().isEmpty()) {
            return window;
        }
        OpenCase own = new OpenCase(other.document());
        Versions versions = new Versions(window.desktop(), new Warnings(), own);
        return new Workbench(window.desktop(), window.preferences(), window.warnings(), versions, own, window.screen());
    }

    private void followTariffs() {
        if (window.screen().get() == ScreenId.LEARN && !run.calculator().equals(workbench.calculator())) {
            workOut();
        }
    }

    private void workOut() {
        show(LessonRun.of(lesson, items, workbench.calculator()));
    }

    /** While an input is half typed or refused, the last working stays in view. */
    private void show(LessonRun latest) {
        attempt = latest;
        problem = newRefusal();
        if (problem.isEmpty()) {
            List<StepId> ids = attempt.steps().stream().map(LessonStep::id).toList();
            int same = ids.indexOf(run.steps().get(index).id());
            index = same >= 0 ? same : Math.min(index, ids.size() - 1);
            run = attempt;
        }
        publish();
        forms.get().forEach(this::update);
    }

    /** A refusal that the lesson itself begins with is a part of the lesson. */
    private Optional<Refusal> newRefusal() {
        return attempt.settlements().stream()
                .filter(settlement -> !lesson.items().contains(settlement.item()))
                .flatMap(settlement -> settlement.outcome().whyRefused().stream())
                .findFirst();
    }

    private void hideResults() {
        revealed.revealAll(!presenting.get());
    }

    private void publish() {
        LessonStep step = run.steps().get(index);
        slide.set(new Slide(run, index, revealed.showsStep(run, step), revealed.figuresAt(run, step), problem));

        List<LiveInputs> wanted =
                lesson.inputs().isEmpty() ? List.of(allFieldsOf(run.itemOf(step.id()))) : lesson.inputs();
        if (!wanted.equals(forms.get().stream().map(LiveForm::inputs).toList())) {
            forms.set(wanted.stream().map(this::formFor).toList());
        }
    }

    private LiveInputs allFieldsOf(Item item) {
        List<Field<?>> fields = workbench
                .calculator()
                .rules()
                .find(item.rule())
                .map(Rule::fields)
                .orElse(List.of());
        return new LiveInputs(
                List.of(item.id()), fields.stream().map(Field::name).toList());
    }

    private LiveForm formFor(LiveInputs inputs) {
        FormViewModel model = new FormViewModel(workbench, find(inputs.items().get(0), items), (topic, edited) -> {
            items = inputs.spread(edited.inputs(), items);
            workOut();
        });
        model.restrictTo(inputs.fields());
        LiveForm form = new LiveForm(inputs, model);
        update(form);
        return form;
    }

    private void update(LiveForm form) {
        Item item = find(form.itemId(), items);
        form.model().show(item);
        form.model().compareWith(Optional.of(find(item.id(), lesson.items())));
        form.model().showOutcome(attempt.settlements().get(items.indexOf(item)).outcome());
    }

    private static Item find(String id, List<Item> among) {
        return among.stream().filter(item -> item.id().equals(id)).findFirst().orElseThrow();
    }
}

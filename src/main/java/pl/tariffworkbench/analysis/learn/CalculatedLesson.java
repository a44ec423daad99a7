package pl.tariffworkbench.analysis.learn;

import java.util.List;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/**
 * A lesson with its items settled for one set of inputs, and the steps that result.
 *
 * @param examples the items that were not refused
 * @param allSteps the whole working, with the steps that the lesson skips
 */
public record CalculatedLesson(
        Lesson lesson,
        Calculator calculator,
        List<Settlement> settlements,
        List<SettledItemForTeaching> examples,
        List<LessonStep> allSteps) {

    public static CalculatedLesson of(Lesson lesson, List<Item> items, Calculator calculator) {
        List<Settlement> settlements = items.stream().map(calculator::settle).toList();
        List<SettledItemForTeaching> examples = settlements.stream()
                .flatMap(settlement ->
                        SettledItemForTeaching.of(settlement, nameOf(settlement.item(), lesson, calculator), calculator)
                                .stream())
                .toList();
        return new CalculatedLesson(
                lesson, calculator, settlements, examples, LessonStepBuilder.of(settlements, examples));
    }

    /** A placeholder with only the story step, shown until a slow lesson is first calculated. */
    public static CalculatedLesson unsettled(Lesson lesson, Calculator calculator) {
        return new CalculatedLesson(lesson, calculator, List.of(), List.of(), List.of(LessonStep.STORY));
    }

    public boolean isSettled() {
        return !settlements.isEmpty();
    }

    /** The items with the inputs that were settled, or the lesson's own if none were. */
    public List<Item> items() {
        return isSettled() ? settlements.stream().map(Settlement::item).toList() : lesson.items();
    }

    /** The steps that are taught. */
    public List<LessonStep> steps() {
        return allSteps.stream().filter(step -> lesson.teaches(step.id())).toList();
    }

    /** The same calculation with other notes, another title or another choice of steps. */
    public CalculatedLesson withLesson(Lesson revised) {
        return new CalculatedLesson(revised, calculator, settlements, examples, allSteps);
    }

    /** The item that a step is about; the first, for the story and the conclusion. */
    public Item itemOf(LessonStepId step) {
        return items().stream()
                .filter(item -> item.id().equals(step.item()))
                .findFirst()
                .orElse(items().get(0));
    }

    public Phrase nameOf(Item item) {
        return nameOf(item, lesson, calculator);
    }

    private static Phrase nameOf(Item item, Lesson lesson, Calculator calculator) {
        BilingualText name = lesson.names().get(item.id());
        return name == null ? Message.of("learn.item", item.id(), calculator.titleOf(item)) : name;
    }
}

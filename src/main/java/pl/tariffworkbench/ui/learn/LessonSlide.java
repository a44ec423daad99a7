package pl.tariffworkbench.ui.learn;

import java.util.Optional;
import pl.tariffworkbench.analysis.learn.CalculatedLesson;
import pl.tariffworkbench.analysis.learn.LessonStep;
import pl.tariffworkbench.analysis.learn.PictureRevealState;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.Texts;
import pl.tariffworkbench.text.describe.LessonPlaceholderFiller;

/**
 * The state of the lesson in view.
 *
 * @param calculated with the last inputs that could be worked out
 * @param stepShown whether the step's own result is to be seen
 * @param revealState what its picture shows and highlights
 * @param whyOutdated why the run is not that of the inputs as they now stand
 */
record LessonSlide(
        CalculatedLesson calculated, int index, boolean stepShown, PictureRevealState revealState, Optional<Message> whyOutdated) {

    LessonStep step() {
        return calculated.steps().get(index);
    }

    boolean isLast() {
        return step().isConclusion();
    }

    /** The step's note with its figures filled in; empty if it has none, or while it would give the result away. */
    String note(Texts texts) {
        return calculated.lesson()
                .noteOn(step().id())
                .filter(any -> stepShown)
                .map(new LessonPlaceholderFiller(calculated, texts)::fill)
                .orElse("");
    }

    /** One that works in this step's note, since an item's id is shown nowhere else. */
    String samplePlaceholder() {
        String wanted = step().content() instanceof LessonStep.Symbol symbol
                ? "symbol " + symbol.term().symbol()
                : "tariff";
        return "{" + calculated.itemOf(step().id()).id() + " " + wanted + "}";
    }

    /** Empty unless the lesson has one item, which is priced as it now stands. */
    Optional<Message> net() {
        if (calculated.settlements().size() != 1 || whyOutdated.isPresent()) {
            return Optional.empty();
        }
        Outcome outcome = calculated.settlements().get(0).outcome();
        return outcome.lines().isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of("learn.lesson.net", outcome.net()));
    }
}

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
 * All that is needed to show the current step of a lesson.
 *
 * @param calculated the lesson, calculated with the last valid inputs
 * @param stepShown whether the step's own result is revealed
 * @param revealState which of the picture's results are revealed and highlighted
 * @param whyOutdated why the calculation does not match the current inputs; empty if it does
 */
record LessonSlide(
        CalculatedLesson calculated,
        int index,
        boolean stepShown,
        PictureRevealState revealState,
        Optional<Message> whyOutdated) {

    LessonStep step() {
        return calculated.steps().get(index);
    }

    boolean isLast() {
        return step().isConclusion();
    }

    /** The step's note with its figures filled in; empty if it has none, or while it would give the result away. */
    String note(Texts texts) {
        return calculated
                .lesson()
                .noteOn(step().id())
                .filter(any -> stepShown)
                .map(new LessonPlaceholderFiller(calculated, texts)::fill)
                .orElse("");
    }

    /** An example of a placeholder for this step's note. It shows the item's id, which is shown nowhere else. */
    String samplePlaceholder() {
        String wanted = step().content() instanceof LessonStep.Symbol symbol
                ? "symbol " + symbol.term().symbol()
                : "tariff";
        return "{" + calculated.itemOf(step().id()).id() + " " + wanted + "}";
    }

    /** The net amount. Empty unless the lesson has one priced item and the calculation is up to date. */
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

package pl.tariffworkbench.ui.learn;

import java.util.Optional;
import pl.tariffworkbench.analysis.learn.LessonRun;
import pl.tariffworkbench.analysis.learn.LessonStep;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.text.LessonText;
import pl.tariffworkbench.text.Texts;

/**
 * The state of the lesson in view.
 *
 * @param run with the last inputs that could be worked out
 * @param stepShown whether the step's own result is to be seen
 * @param resultsShown whether the lesson's results are to be seen, as in its picture
 * @param problem why the inputs as they now stand cannot be worked out
 */
record Slide(LessonRun run, int index, boolean stepShown, boolean resultsShown, Optional<Refusal> problem) {

    LessonStep step() {
        return run.steps().get(index);
    }

    boolean isLast() {
        return index == run.steps().size() - 1;
    }

    /** The step's note with its figures filled in; empty if it has none, or while it would give the result away. */
    String note(Texts texts) {
        return run.lesson()
                .noteOn(step().id())
                .filter(any -> stepShown)
                .map(note -> fill(note, texts))
                .orElse("");
    }

    String fill(Phrase template, Texts texts) {
        return new LessonText(run.examples(), run.calculator().library(), texts).fill(template);
    }
}

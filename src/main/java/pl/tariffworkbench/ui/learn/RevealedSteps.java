package pl.tariffworkbench.ui.learn;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pl.tariffworkbench.analysis.learn.CalculatedLesson;
import pl.tariffworkbench.analysis.learn.LessonResultKeys;
import pl.tariffworkbench.analysis.learn.LessonStep;
import pl.tariffworkbench.analysis.learn.LessonStepId;
import pl.tariffworkbench.analysis.learn.PictureRevealState;

/** Tracks which steps' results a presenter has revealed. Outside presenter mode, every result is shown. */
final class RevealedSteps {
    private final Set<LessonStepId> revealed = new HashSet<>();
    private boolean all;

    void reveal(LessonStepId step) {
        revealed.add(step);
    }

    void revealAll(boolean shown) {
        revealed.clear();
        all = shown;
    }

    /**
     * Whether a step's result is shown. If the lesson has only one result, revealing it also reveals the conclusion.
     */
    boolean showsStep(CalculatedLesson calculated, LessonStep step) {
        List<LessonStepId> results = resultsOf(calculated);
        return all
                || !step.givesResult()
                || revealed.contains(step.id())
                || (results.size() == 1 && showsAll(calculated));
    }

    /**
     * What the picture shows at a step. A skipped step, or one with no result to hide, counts as revealed once reached.
     */
    PictureRevealState revealStateAt(CalculatedLesson calculated, LessonStep current) {
        int position = calculated.allSteps().indexOf(current);
        List<LessonResultKeys> given = new ArrayList<>();
        for (int i = 0; i < calculated.allSteps().size(); i++) {
            LessonStep step = calculated.allSteps().get(i);
            boolean unasked = !step.givesResult() || !calculated.lesson().teaches(step.id());
            if (revealed.contains(step.id()) || (unasked && i <= position)) {
                given.add(step.keys());
            }
        }
        return new PictureRevealState(showsAll(calculated), LessonResultKeys.union(given), current.keys());
    }

    private boolean showsAll(CalculatedLesson calculated) {
        List<LessonStepId> results = resultsOf(calculated);
        return all
                || revealed.contains(LessonStepId.CONCLUSION)
                || (results.size() == 1 && revealed.containsAll(results));
    }

    /**
     * The items' steps that have a result to hide. A skipped one is included, and the conclusion reveals its result.
     */
    private static List<LessonStepId> resultsOf(CalculatedLesson calculated) {
        return calculated.allSteps().stream()
                .filter(LessonStep::givesResult)
                .map(LessonStep::id)
                .filter(LessonStepId::isOfItem)
                .toList();
    }
}

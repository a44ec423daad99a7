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

/** The results that a presenter has asked for. Outside presenter mode, every result is shown. */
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

    /** A conclusion that only repeats the one result is not asked for a second time. */
    boolean showsStep(CalculatedLesson run, LessonStep step) {
        List<LessonStepId> results = resultsOf(run);
        return all || !step.givesResult() || revealed.contains(step.id()) || (results.size() == 1 && showsAll(run));
    }

    /** A step that asks nothing, or that is not taught, gives its figures as soon as it is reached or passed. */
    PictureRevealState figuresAt(CalculatedLesson run, LessonStep current) {
        int position = run.allSteps().indexOf(current);
        List<LessonResultKeys> given = new ArrayList<>();
        for (int i = 0; i < run.allSteps().size(); i++) {
            LessonStep step = run.allSteps().get(i);
            boolean unasked = !step.givesResult() || !run.lesson().teaches(step.id());
            if (revealed.contains(step.id()) || (unasked && i <= position)) {
                given.add(step.sources());
            }
        }
        return new PictureRevealState(showsAll(run), LessonResultKeys.union(given), current.sources());
    }

    private boolean showsAll(CalculatedLesson run) {
        List<LessonStepId> results = resultsOf(run);
        return all
                || revealed.contains(LessonStepId.CONCLUSION)
                || (results.size() == 1 && revealed.containsAll(results));
    }

    /** The items' steps that hold a result back. One that is skipped leaves its result to the conclusion. */
    private static List<LessonStepId> resultsOf(CalculatedLesson run) {
        return run.allSteps().stream()
                .filter(LessonStep::givesResult)
                .map(LessonStep::id)
                .filter(LessonStepId::isOfItem)
                .toList();
    }
}

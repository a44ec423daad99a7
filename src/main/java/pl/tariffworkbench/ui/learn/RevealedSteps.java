package pl.tariffworkbench.ui.learn;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pl.tariffworkbench.analysis.learn.FigureVisibility;
import pl.tariffworkbench.analysis.learn.LessonRun;
import pl.tariffworkbench.analysis.learn.LessonStep;
import pl.tariffworkbench.analysis.learn.ResultSources;
import pl.tariffworkbench.analysis.learn.StepId;

/** The results that a presenter has asked for. Outside presenter mode, every result is shown. */
final class RevealedSteps {
    private final Set<StepId> revealed = new HashSet<>();
    private boolean all;

    void reveal(StepId step) {
        revealed.add(step);
    }

    void revealAll(boolean shown) {
        revealed.clear();
        all = shown;
    }

    /** A conclusion that only repeats the one result is not asked for a second time. */
    boolean showsStep(LessonRun run, LessonStep step) {
        List<StepId> results = resultsOf(run);
        return all || !step.givesResult() || revealed.contains(step.id()) || (results.size() == 1 && showsAll(run));
    }

    /** A step that asks nothing, or that is not taught, gives its figures as soon as it is reached or passed. */
    FigureVisibility figuresAt(LessonRun run, LessonStep current) {
        int position = run.allSteps().indexOf(current);
        List<ResultSources> given = new ArrayList<>();
        for (int i = 0; i < run.allSteps().size(); i++) {
            LessonStep step = run.allSteps().get(i);
            boolean unasked = !step.givesResult() || !run.lesson().teaches(step.id());
            if (revealed.contains(step.id()) || (unasked && i <= position)) {
                given.add(step.sources());
            }
        }
        return new FigureVisibility(showsAll(run), ResultSources.union(given), current.sources());
    }

    private boolean showsAll(LessonRun run) {
        List<StepId> results = resultsOf(run);
        return all || revealed.contains(StepId.CONCLUSION) || (results.size() == 1 && revealed.containsAll(results));
    }

    /** The items' steps that hold a result back. One that is skipped leaves its result to the conclusion. */
    private static List<StepId> resultsOf(LessonRun run) {
        return run.allSteps().stream()
                .filter(LessonStep::givesResult)
                .map(LessonStep::id)
                .filter(StepId::isOfItem)
                .toList();
    }
}

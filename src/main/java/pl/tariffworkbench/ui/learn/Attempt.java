package pl.tariffworkbench.ui.learn;

import java.util.Optional;
import pl.tariffworkbench.analysis.learn.exercise.Exercise;
import pl.tariffworkbench.analysis.learn.exercise.Verdict;

/** What a trainee has done with one exercise. */
record Attempt(Exercise exercise, String typed, Optional<Verdict> verdict, boolean solutionShown) {

    static Attempt fresh(Exercise exercise) {
        return new Attempt(exercise, "", Optional.empty(), false);
    }

    boolean isSolved() {
        return verdict.filter(Verdict::correct).isPresent();
    }
}

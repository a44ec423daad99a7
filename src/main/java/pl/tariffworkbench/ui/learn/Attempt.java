package pl.tariffworkbench.ui.learn;

import java.util.Optional;
import pl.tariffworkbench.analysis.learn.exercise.AnswerFeedback;
import pl.tariffworkbench.analysis.learn.exercise.Exercise;

/** What a trainee has done with one exercise. */
record Attempt(Exercise exercise, String typed, Optional<AnswerFeedback> verdict, boolean solutionShown) {

    static Attempt fresh(Exercise exercise) {
        return new Attempt(exercise, "", Optional.empty(), false);
    }

    boolean isSolved() {
        return verdict.filter(AnswerFeedback::correct).isPresent();
    }
}

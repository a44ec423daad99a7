package pl.tariffworkbench.ui.learn;

import java.util.Optional;
import pl.tariffworkbench.analysis.learn.exercise.AnswerFeedback;
import pl.tariffworkbench.analysis.learn.exercise.Exercise;

/** What a trainee has done with one exercise. */
record ExerciseAttempt(Exercise exercise, String typed, Optional<AnswerFeedback> verdict, boolean solutionShown) {

    static ExerciseAttempt fresh(Exercise exercise) {
        return new ExerciseAttempt(exercise, "", Optional.empty(), false);
    }

    boolean isSolved() {
        return verdict.filter(AnswerFeedback::correct).isPresent();
    }
}

package pl.tariffworkbench.ui.learn;

import java.util.Optional;
import pl.tariffworkbench.analysis.learn.exercise.AnswerFeedback;
import pl.tariffworkbench.analysis.learn.exercise.Exercise;
import pl.tariffworkbench.domain.value.Value;

/** A trainee's state on one exercise: the typed answer, the feedback on it, and whether the solution is shown. */
record ExerciseAttempt(Exercise exercise, String typed, Optional<AnswerFeedback> feedback, boolean solutionShown) {

    static ExerciseAttempt fresh(Exercise exercise) {
        return new ExerciseAttempt(exercise, "", Optional.empty(), false);
    }

    /** Clears the feedback, which was for the earlier answer. */
    ExerciseAttempt withTyped(String answer) {
        return new ExerciseAttempt(exercise, answer, Optional.empty(), solutionShown);
    }

    ExerciseAttempt judged(Value answer) {
        return new ExerciseAttempt(exercise, typed, Optional.of(exercise.judge(answer)), solutionShown);
    }

    boolean isSolved() {
        return feedback.filter(AnswerFeedback::correct).isPresent();
    }
}

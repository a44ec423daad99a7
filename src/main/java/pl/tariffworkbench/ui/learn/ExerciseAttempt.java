package pl.tariffworkbench.ui.learn;

import java.util.Optional;
import pl.tariffworkbench.analysis.learn.exercise.AnswerFeedback;
import pl.tariffworkbench.analysis.learn.exercise.Exercise;
import pl.tariffworkbench.domain.value.Value;

/** What a trainee has done with one exercise. */
record ExerciseAttempt(Exercise exercise, String typed, Optional<AnswerFeedback> feedback, boolean solutionShown) {

    static ExerciseAttempt fresh(Exercise exercise) {
        return new ExerciseAttempt(exercise, "", Optional.empty(), false);
    }

    /** The verdict was on the earlier answer, so it goes. */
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

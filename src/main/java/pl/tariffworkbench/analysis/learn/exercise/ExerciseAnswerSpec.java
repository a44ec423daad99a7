package pl.tariffworkbench.analysis.learn.exercise;

import java.util.Optional;
import pl.tariffworkbench.analysis.learn.WorkedExample;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Value;

/**
 * What an exercise wants as its answer.
 *
 * @param name the symbol of a quantity, or the name of a result
 */
public record ExerciseAnswerSpec(Kind kind, String name) {
    static final ExerciseAnswerSpec NET = new ExerciseAnswerSpec(Kind.MONEY, "");

    public enum Kind implements CodedEnum {
        MONEY,
        QUANTITY,
        DAY,
        GROUP
    }

    /** The answer that the working gives when some of its terms are swapped. Empty if that divides by zero. */
    Optional<Value> answer(WorkedExample example, TermSubstitution substitution) {
        try {
            return switch (kind) {
                case MONEY ->
                    Optional.of(Value.of(Money.sum(
                            example.outcome().lines(), line -> Money.rounded(substitution.valueOf(line.working())))));
                case QUANTITY ->
                    example.symbol(name)
                            .map(symbol -> Value.of(substitution.valueOf(symbol).round(0)));
                case DAY, GROUP -> example.outcome().results().find(name);
            };
        } catch (ArithmeticException noAnswer) {
            return Optional.empty();
        }
    }
}

package pl.tariffworkbench.analysis.learn.exercise;

import java.util.Optional;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Value;

/**
 * Which result an exercise asks for, and its type.
 *
 * @param subject the rule's result that is asked for; empty for the net amount
 */
public record ExerciseAnswerSpec(Kind kind, Optional<Finding.Subject> subject) {
    static final ExerciseAnswerSpec NET = new ExerciseAnswerSpec(Kind.MONEY, Optional.empty());

    public enum Kind implements CodedEnum {
        MONEY,
        QUANTITY,
        DAY,
        GROUP
    }

    /** The finding whose working gives the answer. Empty where the answer is an amount, a day or a group. */
    Optional<Finding> computedFinding(SettledItemForTeaching example) {
        return subject.flatMap(asked -> example.outcome().findings().stream()
                .filter(finding -> asked.equals(finding.subject()) && finding.working() != null)
                .findFirst());
    }

    /** The answer that the working gives when some of its terms are swapped. Empty if that divides by zero. */
    Optional<Value> answer(SettledItemForTeaching example, TermSubstitution substitution) {
        try {
            return switch (kind) {
                case MONEY ->
                    Optional.of(Value.of(Money.sum(
                            example.outcome().lines(), line -> Money.rounded(substitution.valueOf(line.working())))));
                case QUANTITY ->
                    computedFinding(example)
                            .map(Finding::working)
                            .map(working ->
                                    Value.of(substitution.valueOf(working).round(0)));
                case DAY, GROUP ->
                    example.outcome()
                            .results()
                            .find(subject.orElseThrow().result().name());
            };
        } catch (ArithmeticException noAnswer) {
            return Optional.empty();
        }
    }
}

package pl.tariffworkbench.analysis.learn.exercise;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pl.tariffworkbench.analysis.learn.ExerciseTopic;
import pl.tariffworkbench.analysis.learn.LessonStepTariffCell;
import pl.tariffworkbench.analysis.learn.SettledItemForTeaching;
import pl.tariffworkbench.domain.network.NominationRule;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/**
 * A generated question, with the answer that the engine gives and the known wrong answers.
 *
 * @param number its place in the set, from 1
 * @param question a text with placeholders for the item's inputs
 * @param answer a number, an ISO day or a group's name
 */
public record Exercise(
        int number,
        ExerciseTopic topic,
        Message question,
        SettledItemForTeaching example,
        ExerciseAnswerSpec answerSpec,
        Value answer,
        List<ExplainedWrongAnswer> mistakes) {
    /** Rounding in another place moves an amount by a few groszes. */
    private static final BigDecimal ROUNDING_IN_MONEY = new BigDecimal("0.03");

    public Unit unit() {
        return switch (answerSpec.kind()) {
            case MONEY -> Unit.PLN;
            case QUANTITY -> findingAsked().map(Finding::working).orElseThrow().unit();
            case DAY, GROUP -> Unit.NONE;
        };
    }

    /** The right answer, or a wrong one, for a person to read. */
    public Message inWords(Value value) {
        if (value instanceof Value.Numeric numeric) {
            return Message.of("core.itself", Quantity.of(numeric.number(), unit()));
        }
        String text = ((Value.Text) value).text();
        return Message.of(
                "core.itself", answerSpec.kind() == ExerciseAnswerSpec.Kind.DAY ? LocalDate.parse(text) : text);
    }

    /** The tariff cells that the answer depends on. */
    public List<LessonStepTariffCell> cells() {
        List<LessonStepTariffCell> cells = new ArrayList<>();
        if (topic == ExerciseTopic.SMALLER_PACKAGE) {
            example.packageSize().map(LessonStepTariffCell::of).ifPresent(cells::add);
        }
        example.figures().forEach(figure -> cells.add(LessonStepTariffCell.of(figure)));
        TariffVersion version = example.tariff().version();
        reasoning().forEach(finding -> cells.addAll(LessonStepTariffCell.citedBy(finding, version)));
        return cells;
    }

    /** The findings that justify the answer, where no formula gives it. */
    public List<Finding> reasoning() {
        List<Finding> findings = example.outcome().findings();
        if (example.rule() instanceof NominationRule) {
            return findings.stream()
                    .filter(finding -> !finding.isSummary() && !finding.reports(NominationRule.REQUIRED))
                    .toList();
        }
        return answer instanceof Value.Numeric ? List.of() : findings;
    }

    /** The computed finding that is the answer. Empty where the answer is an amount, a day or a group. */
    public Optional<Finding> findingAsked() {
        return answerSpec.computedFinding(example);
    }

    public AnswerFeedback judge(Value given) {
        if (isSame(given, answer)) {
            return new AnswerFeedback(true, Message.of("exercise.verdict.correct", inWords(answer)));
        }
        Message rounding =
                Message.of("exercise.verdict.rounding." + answerSpec.kind().code());
        Message comment = diagnosisOf(wrong -> isSame(given, wrong))
                .or(() -> isNear(given, answer) ? Optional.of(rounding) : diagnosisOf(wrong -> isNear(given, wrong)))
                .orElse(Message.of("exercise.verdict.wrong"));
        return new AnswerFeedback(false, comment);
    }

    private Optional<Message> diagnosisOf(Predicate<Value> isGiven) {
        return mistakes.stream()
                .filter(mistake -> isGiven.test(mistake.answer()))
                .map(ExplainedWrongAnswer::diagnosis)
                .findFirst();
    }

    /** A group is the same without its hyphen, or with a comma for its dot. */
    private static boolean isSame(Value given, Value known) {
        if (given instanceof Value.Text typed && known instanceof Value.Text name) {
            return bare(typed.text()).equals(bare(name.text()));
        }
        return given.sameAs(known);
    }

    private static String bare(String name) {
        return LenientNameMatcher.fold(name).replace("-", "").replace(',', '.');
    }

    private boolean isNear(Value given, Value known) {
        BigDecimal slack = answerSpec.kind() == ExerciseAnswerSpec.Kind.MONEY ? ROUNDING_IN_MONEY : BigDecimal.ONE;
        return given instanceof Value.Numeric one
                && known instanceof Value.Numeric other
                && one.number().subtract(other.number()).abs().compareTo(slack) <= 0;
    }
}

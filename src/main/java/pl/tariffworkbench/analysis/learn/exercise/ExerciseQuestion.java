package pl.tariffworkbench.analysis.learn.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;

/**
 * An exercise before it is settled, with the slips that belong to its topic.
 *
 * @param quoted the arguments of its text: figures within the inputs that no placeholder can reach
 */
record ExerciseQuestion(
        String rule,
        String tariff,
        ExerciseInputs inputs,
        List<Quantity> quoted,
        ExerciseAnswerSpec answerSpec,
        List<Misreading> misreadings,
        List<Swap> swaps) {

    /** A mistake that amounts to settling other inputs. */
    record Misreading(ExerciseInputs inputs, Message diagnosis) {}

    /**
     * A mistake that amounts to another term in place of a symbol.
     *
     * @param diagnosisKey its text gets the symbol's true value
     */
    record Swap(String symbol, UnaryOperator<Term> instead, String diagnosisKey) {}

    static ExerciseQuestion of(String rule, String tariff, ExerciseInputs inputs) {
        return new ExerciseQuestion(rule, tariff, inputs, List.of(), ExerciseAnswerSpec.NET, List.of(), List.of());
    }

    ExerciseQuestion quoting(List<Quantity> figures) {
        return new ExerciseQuestion(rule, tariff, inputs, figures, answerSpec, misreadings, swaps);
    }

    ExerciseQuestion asking(ExerciseAnswerSpec.Kind kind, String name) {
        return new ExerciseQuestion(
                rule, tariff, inputs, quoted, new ExerciseAnswerSpec(kind, name), misreadings, swaps);
    }

    ExerciseQuestion misread(ExerciseInputs otherInputs, Message diagnosis) {
        List<Misreading> more = new ArrayList<>(misreadings);
        more.add(new Misreading(otherInputs, diagnosis));
        return new ExerciseQuestion(rule, tariff, inputs, quoted, answerSpec, more, swaps);
    }

    ExerciseQuestion mistaking(String symbol, UnaryOperator<Term> instead, String diagnosisKey) {
        List<Swap> more = new ArrayList<>(swaps);
        more.add(new Swap(symbol, instead, diagnosisKey));
        return new ExerciseQuestion(rule, tariff, inputs, quoted, answerSpec, misreadings, more);
    }

    /** The questions' texts call their item {@code q}. */
    Item item(ExerciseInputs values) {
        return new Item("q", rule, tariff, values.entries(), null);
    }
}

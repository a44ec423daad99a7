package pl.tariffworkbench.analysis.learn.exercise;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;

/** An exercise before it is settled, with the mistakes that belong to its topic. It asks for the net amount unless told otherwise. */
record UnsettledExercise(
        Item item,
        List<Quantity> quoted,
        ExerciseAnswerSpec answerSpec,
        List<WrongInputs> wrongInputs,
        List<WrongTerm> wrongTerms) {

    /** A mistake that amounts to settling other inputs. */
    record WrongInputs(Item item, Message diagnosis) {}

    /**
     * A mistake that amounts to another term in place of one in the working.
     *
     * @param diagnosisKey its text gets the term's true value
     */
    record WrongTerm(TermSelector term, UnaryOperator<Term> instead, String diagnosisKey) {}

    /** The questions' texts call their item {@code q}. */
    static UnsettledExercise of(String rule, String tariff, ExerciseInputsBuilder inputs) {
        Item item = new Item("q", rule, tariff, inputs.entries(), null);
        return new UnsettledExercise(item, List.of(), ExerciseAnswerSpec.NET, List.of(), List.of());
    }

    /** Gives the question's text its arguments: figures within the inputs that no placeholder can reach. */
    UnsettledExercise quoting(List<Quantity> figures) {
        return new UnsettledExercise(item, figures, answerSpec, wrongInputs, wrongTerms);
    }

    UnsettledExercise asking(ExerciseAnswerSpec.Kind kind, Finding.Subject subject) {
        return new UnsettledExercise(
                item, quoted, new ExerciseAnswerSpec(kind, Optional.of(subject)), wrongInputs, wrongTerms);
    }

    UnsettledExercise withWrongInputs(ExerciseInputsBuilder other, String diagnosisKey, Object... arguments) {
        WrongInputs added = new WrongInputs(item.withInputs(other.entries()), Message.of(diagnosisKey, arguments));
        return new UnsettledExercise(item, quoted, answerSpec, Lists.plus(wrongInputs, added), wrongTerms);
    }

    UnsettledExercise withWrongTerm(TermSelector term, UnaryOperator<Term> instead, String diagnosisKey) {
        WrongTerm added = new WrongTerm(term, instead, diagnosisKey);
        return new UnsettledExercise(item, quoted, answerSpec, wrongInputs, Lists.plus(wrongTerms, added));
    }
}

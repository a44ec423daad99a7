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

/** An exercise before it is settled, with the typical mistakes of its topic. By default it asks for the net amount. */
record UnsettledExercise(
        Item item,
        List<Quantity> quoted,
        ExerciseAnswerSpec answerSpec,
        List<WrongInputs> wrongInputs,
        List<WrongTerm> wrongTerms) {

    /** A mistake whose answer is found by settling the item with other inputs. */
    record WrongInputs(Item item, Message diagnosis) {}

    /**
     * A mistake whose answer is found by replacing one term of the working.
     *
     * @param diagnosisKey its text gets the term's true value
     */
    record WrongTerm(TermSelector term, UnaryOperator<Term> instead, String diagnosisKey) {}

    /** The item's id is {@code q}, which the placeholders in the questions' texts use. */
    static UnsettledExercise of(String rule, String tariff, ExerciseInputsBuilder inputs) {
        Item item = new Item("q", rule, tariff, inputs.entries(), null);
        return new UnsettledExercise(item, List.of(), ExerciseAnswerSpec.NET, List.of(), List.of());
    }

    /** Sets the arguments of the question's text, for numbers in the inputs that no placeholder can refer to. */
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

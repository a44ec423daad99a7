package pl.tariffworkbench.domain.formula;

import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;

/** Reads an item's inputs for a formula. One that the item does not give is refused, never taken for zero. */
final class FormulaInputReader {

    private FormulaInputReader() {}

    static CompiledExpression of(FormulaName.OfInput name, FormulaVocabulary vocabulary) {
        Field<?> field = name.field();
        return switch (field.kind().type()) {
            case NUMBER ->
                new CompiledExpression.Numeric(
                        InferredUnit.of(name.unit()),
                        at -> at.inputs()
                                .find(field)
                                .map(Input.class::cast)
                                .orElseThrow(() -> notGiven(name.spelling(), field, at)));
            case FLAG ->
                CompiledExpression.Test.of(
                        at -> at.inputs().find(field).map(Boolean.class::cast).orElse(false));
            case CHOICE -> new CompiledExpression.Text(vocabulary.choicesOf(field), at -> choice(field, at));
            case TEXT, DAY, MONTH, MOMENT, GROUP, LIST, MAP ->
                throw new IllegalArgumentException("No formula can name the input " + field.name());
        };
    }

    static String choice(Field<?> field, FormulaEvaluation at) {
        return FormulaVocabulary.chosen(field, at.inputs()).orElseThrow(() -> notGiven(field.name(), field, at));
    }

    private static RefusalException notGiven(String spelling, Field<?> field, FormulaEvaluation at) {
        return at.refusal(Message.of("formula.refusal.notGiven", spelling, field.label()));
    }
}

package pl.tariffworkbench.domain.formula;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import pl.tariffworkbench.domain.calculation.Term;

/** A part of a formula whose names have been looked up, ready to be worked out for any billing period. */
sealed interface CompiledExpression {

    record Numeric(InferredExpressionUnit unit, Function<FormulaEvaluation, Term> term) implements CompiledExpression {

        Term evaluate(FormulaEvaluation at) {
            return term.apply(at);
        }
    }

    /**
     * A true-or-false expression. Its term is a constant where a workbook could not change the answer, as with a flag
     * or a choice.
     */
    record Test(Function<FormulaEvaluation, Term> term) implements CompiledExpression {

        static Test of(Predicate<FormulaEvaluation> holds) {
            return new Test(at -> holds.test(at) ? Term.ONE : Term.ZERO);
        }

        boolean holds(FormulaEvaluation at) {
            return term.apply(at).isPositive();
        }
    }

    /** A text expression. {@code choices} lists its possible values, and is empty if any text is possible. */
    record Text(List<String> choices, Function<FormulaEvaluation, String> text) implements CompiledExpression {}
}

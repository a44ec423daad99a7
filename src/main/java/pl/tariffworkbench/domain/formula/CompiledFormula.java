package pl.tariffworkbench.domain.formula;

import java.util.List;
import java.util.function.Function;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.formula.syntax.FormulaProblem;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.tariff.FormulaDefinition;

/** A charge, a quantity or a requirement, ready to be worked out. */
record CompiledFormula(FormulaDefinition formula, Part condition, Part body) {

    /**
     * A compiled condition or body.
     *
     * @param doubts warnings: probable mistakes, although the text can be worked out
     * @param size the number of its operands and signs, with each named quantity written out
     */
    record Part(
            Function<FormulaEvaluation, Term> term, List<FormulaProblem> doubts, List<Field<?>> inputsUsed, int size) {

        boolean holds(FormulaEvaluation at) {
            return term.apply(at).isPositive();
        }
    }
}

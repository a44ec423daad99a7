package pl.tariffworkbench.domain.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.TermOperator;
import pl.tariffworkbench.domain.formula.CompiledExpression.Test;
import pl.tariffworkbench.domain.value.RefusalException;

/**
 * IF, AND, OR and NOT as terms. A test on numbers stays in the working, so a workbook evaluates it again. A test on
 * flags and choices is decided here, and so is one whose other branch cannot be worked out, as in IF(x = 0; 0; 1 / x).
 */
final class LogicalTerms {

    private LogicalTerms() {}

    static Term choose(Term test, Supplier<Term> ifTrue, Supplier<Term> ifFalse) {
        boolean holds = test.isPositive();
        Term taken = (holds ? ifTrue : ifFalse).get();
        if (test instanceof Term.Constant) {
            return taken;
        }
        return RefusalException.attempt(holds ? ifFalse : ifTrue)
                .<Term>map(other -> new Term.Operation(
                        TermOperator.IF, holds ? List.of(test, taken, other) : List.of(test, other, taken)))
                .orElse(taken);
    }

    /** Builds AND or OR. A test after the one that decides the result may be refused without refusing the whole. */
    static Term combine(TermOperator operator, List<Test> tests, FormulaEvaluation at) {
        boolean deciding = operator == TermOperator.OR;
        boolean decided = false;
        List<Term> undecided = new ArrayList<>();
        for (Test test : tests) {
            Optional<Term> term = decided
                    ? RefusalException.attempt(() -> test.term().apply(at))
                    : Optional.of(test.term().apply(at));
            if (term.isEmpty() || (term.get() instanceof Term.Constant constant && constant.isPositive() == deciding)) {
                return constant(deciding);
            }
            if (!(term.get() instanceof Term.Constant)) {
                undecided.add(term.get());
                decided |= term.get().isPositive() == deciding;
            }
        }
        return switch (undecided.size()) {
            case 0 -> constant(!deciding);
            case 1 -> undecided.get(0);
            default -> new Term.Operation(operator, undecided);
        };
    }

    static Term not(Term test) {
        return test instanceof Term.Constant
                ? constant(!test.isPositive())
                : new Term.Operation(TermOperator.NOT, List.of(test));
    }

    private static Term constant(boolean holds) {
        return holds ? Term.ONE : Term.ZERO;
    }
}

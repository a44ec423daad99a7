package pl.tariffworkbench.analysis.learn.exercise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.value.Rational;

/**
 * Evaluates a working with some of its terms replaced, to reproduce a trainee's mistake.
 *
 * @param swaps the replacement for each term
 */
record TermSubstitution(Map<Term, Term> swaps) {
    static final TermSubstitution NONE = new TermSubstitution(Map.of());

    static TermSubstitution of(Term term, Term instead) {
        return new TermSubstitution(Map.of(term, instead));
    }

    static TermSubstitution of(List<? extends Term> terms, Term instead) {
        return new TermSubstitution(
                terms.stream().collect(Collectors.toMap(term -> term, term -> instead, (one, same) -> one)));
    }

    TermSubstitution and(TermSubstitution other) {
        Map<Term, Term> both = new HashMap<>(swaps);
        both.putAll(other.swaps);
        return new TermSubstitution(both);
    }

    Rational valueOf(Term term) {
        return swaps.isEmpty() ? term.value() : rebuilt(term).value();
    }

    private Term rebuilt(Term term) {
        Term instead = swaps.get(term);
        if (instead != null) {
            return instead;
        }
        if (term instanceof Step step) {
            return rebuilt(step.definition());
        }
        if (term instanceof Term.Rounded rounded) {
            return new Term.Rounded(rebuilt(rounded.operand()), rounded.places(), rounded.rounding());
        }
        if (term instanceof Term.Operation operation) {
            return new Term.Operation(
                    operation.operator(),
                    operation.operands().stream().map(this::rebuilt).toList());
        }
        return term;
    }
}

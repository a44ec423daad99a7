package pl.tariffworkbench.analysis.learn.exercise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.value.Rational;

/**
 * A calculation done again with some of its terms swapped for others, as a person who slipped would do it.
 *
 * @param swaps what stands in for a term
 */
record Rework(Map<Term, Term> swaps) {
    static final Rework NONE = new Rework(Map.of());

    static Rework of(Term term, Term instead) {
        return new Rework(Map.of(term, instead));
    }

    static Rework of(List<? extends Term> terms, Term instead) {
        return new Rework(terms.stream().collect(Collectors.toMap(term -> term, term -> instead, (one, same) -> one)));
    }

    Rework and(Rework other) {
        Map<Term, Term> both = new HashMap<>(swaps);
        both.putAll(other.swaps);
        return new Rework(both);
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

package pl.tariffworkbench.domain.calculation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Collects the inputs, figures, facts and steps in a tree of terms. */
public final class TermTraversal {

    private TermTraversal() {}

    /** Every input, figure, fact and step under a term, once each. A step comes after all that it uses. */
    public static List<Term.Symbolic> symbolsIn(Term term) {
        return symbolsIn(term, step -> true);
    }

    /** The same, looking inside only some of the steps. */
    public static List<Term.Symbolic> symbolsIn(Term term, Predicate<Step> isEntered) {
        Set<Term.Symbolic> found = new LinkedHashSet<>();
        collect(term, isEntered, found);
        return List.copyOf(found);
    }

    public static <T extends Term.Symbolic> List<T> find(Class<T> type, Term term) {
        return symbolsIn(term).stream().filter(type::isInstance).map(type::cast).toList();
    }

    private static void collect(Term term, Predicate<Step> isEntered, Set<Term.Symbolic> found) {
        if (term instanceof Step step && (found.contains(step) || !isEntered.test(step))) {
            found.add(step);
            return;
        }
        for (Term operand : term.operands()) {
            collect(operand, isEntered, found);
        }
        if (term instanceof Term.Symbolic symbolic) {
            found.add(symbolic);
        }
    }
}

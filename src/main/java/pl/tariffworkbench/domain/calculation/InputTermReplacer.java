package pl.tariffworkbench.domain.calculation;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Rebuilds calculations with other terms in place of their inputs. A step that several of them share stays shared. */
public final class InputTermReplacer {

    private final Function<Input, Term> replacement;
    private final Map<Step, Step> rebuilt = new HashMap<>();

    public InputTermReplacer(Function<Input, Term> replacement) {
        this.replacement = replacement;
    }

    public Step in(Step step) {
        Step known = rebuilt.get(step);
        if (known == null) {
            Step plain = within(step.definition()).named(step.symbol(), step.unit(), step.meaning());
            known = step.isFolded() ? plain.folded() : plain;
            rebuilt.put(step, known);
        }
        return known;
    }

    private Term within(Term term) {
        if (term instanceof Input input) {
            return replacement.apply(input);
        }
        if (term instanceof Step step) {
            return in(step);
        }
        if (term instanceof Term.Rounded rounded) {
            return new Term.Rounded(within(rounded.operand()), within(rounded.places()), rounded.rounding());
        }
        if (term instanceof Term.Operation operation) {
            return new Term.Operation(
                    operation.operator(),
                    operation.operands().stream().map(this::within).toList());
        }
        return term;
    }
}

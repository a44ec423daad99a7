package pl.tariffworkbench.text;

import java.util.List;
import pl.tariffworkbench.domain.calculation.Operator;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Unit;

/** A step on one line, in the tariff's symbols. A sum of like terms is written once, after a Σ. */
public final class ShortFormula {

    private static final int LONGEST = 300;

    private final Notation notation;

    public ShortFormula(Texts texts) {
        this.notation = new ReadableNotation(texts, Term.Symbolic::symbol);
    }

    /** Such as "Om = Sp × Np × Wp". */
    public String of(Step step) {
        return Shortening.cut(step.symbol() + " = " + notation.write(folded(step.definition())), LONGEST);
    }

    private Term folded(Term term) {
        if (term instanceof Term.Rounded rounded) {
            return new Term.Rounded(folded(rounded.operand()), rounded.places(), rounded.rounding());
        }
        if (!(term instanceof Term.Operation operation)) {
            return term;
        }
        List<Term> operands = operation.operands().stream().map(this::folded).toList();
        if (operation.operator() == Operator.SUM) {
            List<String> unlike =
                    operands.stream().map(notation::write).distinct().limit(2).toList();
            if (unlike.size() == 1) {
                String symbol = "Σ(" + unlike.get(0) + ")";
                return Term.ZERO.named(symbol, Unit.NONE, LocalText.verbatim(symbol));
            }
        }
        return new Term.Operation(operation.operator(), operands);
    }
}

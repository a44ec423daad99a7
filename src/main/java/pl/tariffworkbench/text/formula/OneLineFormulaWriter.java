package pl.tariffworkbench.text.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.TermOperator;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.TextShortener;
import pl.tariffworkbench.text.Texts;

/** Writes a step on one line, in the tariff's symbols. A sum of like terms is written once, after a Σ. */
public final class OneLineFormulaWriter {

    private static final int LONGEST = 300;

    private static final int MOST_PRIMES = 3;

    private final Texts texts;
    private final TermWriter writer;

    public OneLineFormulaWriter(Texts texts) {
        this.texts = texts;
        this.writer = new DisplayTermWriter(texts, Term.Symbolic::symbol);
    }

    /** Such as "Om = Sp × Np × Wp". */
    public String of(Step step) {
        Map<String, List<Term.Symbolic>> seen = new HashMap<>();
        TermWriter distinct = new DisplayTermWriter(texts, term -> primed(term, seen));
        return TextShortener.cut(
                step.symbol() + " = " + distinct.write(withLikeTermsMerged(step.definition())), LONGEST);
    }

    /** Terms that share a symbol, as two meter readings do, are told apart: R − R′. */
    private static String primed(Term.Symbolic term, Map<String, List<Term.Symbolic>> seen) {
        List<Term.Symbolic> sharing = seen.computeIfAbsent(term.symbol(), symbol -> new ArrayList<>());
        int primes = sharing.indexOf(term);
        if (primes < 0) {
            primes = sharing.size();
            if (primes < MOST_PRIMES) {
                sharing.add(term);
            }
        }
        return primes == 0 ? term.symbol() : term.symbol() + "′".repeat(primes);
    }

    private Term withLikeTermsMerged(Term term) {
        if (term instanceof Term.Rounded rounded) {
            return new Term.Rounded(withLikeTermsMerged(rounded.operand()), rounded.places(), rounded.rounding());
        }
        if (!(term instanceof Term.Operation operation)) {
            return term;
        }
        List<Term> operands = new ArrayList<>(operation.operands());
        operands.replaceAll(this::withLikeTermsMerged);
        if (operation.operator() == TermOperator.SUM) {
            List<String> unlike =
                    operands.stream().map(writer::write).distinct().limit(2).toList();
            if (unlike.size() == 1) {
                String symbol = "Σ(" + unlike.get(0) + ")";
                return Term.ZERO.named(symbol, Unit.NONE, BilingualText.verbatim(symbol));
            }
        }
        return new Term.Operation(operation.operator(), operands);
    }
}

package pl.tariffworkbench.io.excel.cases;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.TermOperator;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Cuts a large calculation into steps that each fit a cell. Excel allows a formula 8192 characters, 255 arguments and 64
 * levels of functions, and a tree of {@link #MOST_NODES} nodes can break none of these.
 */
final class LongExcelFormulaSplitter {

    private static final int MOST_NODES = 60;

    private static final Set<TermOperator> ASSOCIATIVE =
            EnumSet.of(TermOperator.SUM, TermOperator.PRODUCT, TermOperator.MINIMUM, TermOperator.MAXIMUM);

    private final Step whole;
    private int parts;

    private LongExcelFormulaSplitter(Step whole) {
        this.whole = whole;
    }

    /** The step's definition, with parts of it made steps of their own where it is too large. */
    static Term fittedDefinition(Step step) {
        return new LongExcelFormulaSplitter(step).fitted(step.definition());
    }

    private Term fitted(Term term) {
        if (nodesIn(term) <= MOST_NODES) {
            return term;
        }
        if (term instanceof Term.Rounded rounded) {
            return new Term.Rounded(
                    part(fitted(rounded.operand())), part(fitted(rounded.places())), rounded.rounding());
        }
        TermOperator operator = ((Term.Operation) term).operator();
        List<Term> operands = term.operands().stream().map(this::fitted).toList();
        while (nodesIn(operands) >= MOST_NODES && ASSOCIATIVE.contains(operator)) {
            operands = inRuns(operator, operands);
        }
        return new Term.Operation(
                operator,
                nodesIn(operands) < MOST_NODES
                        ? operands
                        : operands.stream().map(this::part).toList());
    }

    /** Makes one part of each run of operands that fits a cell. */
    private List<Term> inRuns(TermOperator operator, List<Term> operands) {
        return Lists.runs(operands, (run, next) -> nodesIn(run) + nodesIn(next) < MOST_NODES).stream()
                .map(run -> part(run.size() == 1 ? run.get(0) : new Term.Operation(operator, run)))
                .toList();
    }

    private Term part(Term term) {
        if (nodesIn(term) == 1) {
            return term;
        }
        parts++;
        return term.named(
                "[" + whole.symbol() + "]", Unit.NONE, Message.of("excel.workings.part", whole.meaning(), parts));
    }

    private static int nodesIn(Term term) {
        return term instanceof Term.Symbolic ? 1 : 1 + nodesIn(term.operands());
    }

    private static int nodesIn(List<Term> terms) {
        int nodes = 0;
        for (Term term : terms) {
            nodes += nodesIn(term);
        }
        return nodes;
    }
}

package pl.tariffworkbench.text.formula;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.calculation.Rounding;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.TermOperator;

/** Writes a calculation as a formula, with brackets only where they are needed. Subclasses spell its parts. */
public abstract class TermWriter {

    protected abstract String symbol(Term.Symbolic symbolic);

    protected abstract String constant(BigDecimal number);

    /** The sign between operands, or before the one of a negation. */
    protected abstract String sign(TermOperator operator);

    /** A minimum, a maximum, an absolute value, or IF, AND, OR or NOT. */
    protected abstract String function(TermOperator operator, List<String> arguments);

    /** A percentage. {@code written} is the operand's text, in brackets unless it is a single symbol or number. */
    protected abstract String percent(Term operand, String written);

    protected abstract String rounded(Rounding rounding, String operand, String places);

    public final String write(Term term) {
        if (term instanceof Term.Symbolic symbolic) {
            return symbol(symbolic);
        }
        if (term instanceof Term.Constant constant) {
            return constant(constant.number());
        }
        if (term instanceof Term.Rounded rounded) {
            return rounded(rounded.rounding(), write(rounded.operand()), write(rounded.places()));
        }

        Term.Operation operation = (Term.Operation) term;
        TermOperator operator = operation.operator();
        List<Term> operands = operation.operands();
        Term first = operands.get(0);
        return switch (operator) {
            case MINIMUM, MAXIMUM, ABSOLUTE, IF, AND, OR, NOT ->
                function(operator, operands.stream().map(this::write).toList());
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                write(first) + sign(operator) + write(operands.get(1));
            case PERCENT -> percent(first, bracketedIf(first instanceof Term.Operation, first));
            // Excel reads -a^2 as (-a)^2.
            case NEGATION -> sign(operator) + bracketedIf(isAdditive(first) || is(first, TermOperator.POWER), first);
            case POWER ->
                operands.stream()
                        .map(operand -> bracketedIf(operand instanceof Term.Operation, operand))
                        .collect(Collectors.joining("^"));
            case SUM, DIFFERENCE, PRODUCT, QUOTIENT -> chain(operator, operands);
        };
    }

    private String chain(TermOperator operator, List<Term> operands) {
        String[] written = new String[operands.size()];
        for (int i = 0; i < written.length; i++) {
            written[i] = bracketedIf(needsBrackets(operator, operands.get(i), i == 0), operands.get(i));
        }
        return String.join(sign(operator), written);
    }

    private String bracketedIf(boolean needed, Term term) {
        return needed ? "(" + write(term) + ")" : write(term);
    }

    private static boolean needsBrackets(TermOperator parent, Term operand, boolean first) {
        return switch (parent) {
            case SUM -> !first && is(operand, TermOperator.NEGATION);
            case DIFFERENCE -> !first && isAdditive(operand);
            case QUOTIENT ->
                isAdditive(operand)
                        || (!first && (is(operand, TermOperator.PRODUCT) || is(operand, TermOperator.QUOTIENT)));
            default -> isAdditive(operand);
        };
    }

    private static boolean isAdditive(Term term) {
        return is(term, TermOperator.SUM) || is(term, TermOperator.DIFFERENCE) || is(term, TermOperator.NEGATION);
    }

    private static boolean is(Term term, TermOperator operator) {
        return term instanceof Term.Operation operation && operation.operator() == operator;
    }
}

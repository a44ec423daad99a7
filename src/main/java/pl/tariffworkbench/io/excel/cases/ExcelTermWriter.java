package pl.tariffworkbench.io.excel.cases;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import pl.tariffworkbench.domain.calculation.Rounding;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.TermOperator;
import pl.tariffworkbench.text.formula.TermWriter;

/** Writes a calculation as an Excel formula over the cells that hold its symbols. */
final class ExcelTermWriter extends TermWriter {

    private final Function<Term.Symbolic, String> references;
    private final ExcelRoundingGuardDigits guards;

    ExcelTermWriter(Function<Term.Symbolic, String> references, ExcelRoundingGuardDigits guards) {
        this.references = references;
        this.guards = guards;
    }

    /** The formula, with guard digits added to each rounding. */
    String formula(Term term) {
        return write(guards.addedTo(term));
    }

    @Override
    protected String symbol(Term.Symbolic symbolic) {
        return references.apply(symbolic);
    }

    @Override
    protected String constant(BigDecimal number) {
        return number.signum() < 0 ? "(" + number.toPlainString() + ")" : number.toPlainString();
    }

    @Override
    protected String sign(TermOperator operator) {
        return switch (operator) {
            case SUM -> "+";
            case PRODUCT -> "*";
            case QUOTIENT -> "/";
            case EQUAL -> "=";
            case NOT_EQUAL -> "<>";
            case LESS -> "<";
            case LESS_OR_EQUAL -> "<=";
            case GREATER -> ">";
            case GREATER_OR_EQUAL -> ">=";
            default -> "-";
        };
    }

    @Override
    protected String function(TermOperator operator, List<String> arguments) {
        String name = switch (operator) {
            case MINIMUM -> "MIN";
            case MAXIMUM -> "MAX";
            case ABSOLUTE -> "ABS";
            default -> operator.name();
        };
        return name + "(" + String.join(",", arguments) + ")";
    }

    @Override
    protected String percent(Term operand, String written) {
        return written + "%";
    }

    @Override
    protected String rounded(Rounding rounding, String operand, String places) {
        String name = switch (rounding) {
            case NEAREST -> "ROUND";
            case DOWN -> "ROUNDDOWN";
            case UP -> "ROUNDUP";
        };
        return name + "(" + operand + "," + places + ")";
    }
}

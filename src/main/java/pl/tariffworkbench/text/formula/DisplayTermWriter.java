package pl.tariffworkbench.text.formula;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import pl.tariffworkbench.domain.calculation.Rounding;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calculation.TermOperator;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.text.Texts;

/** Writes formulas as a tariff prints them, with each symbol spelt by a given function. */
final class DisplayTermWriter extends TermWriter {

    private final Texts texts;
    private final Function<Term.Symbolic, String> spelling;

    DisplayTermWriter(Texts texts, Function<Term.Symbolic, String> spelling) {
        this.texts = texts;
        this.spelling = spelling;
    }

    @Override
    protected String symbol(Term.Symbolic symbolic) {
        return spelling.apply(symbolic);
    }

    @Override
    protected String constant(BigDecimal number) {
        return texts.numbers().of(number);
    }

    @Override
    protected String sign(TermOperator operator) {
        return switch (operator) {
            case SUM -> " + ";
            case DIFFERENCE -> " − ";
            case PRODUCT -> " × ";
            case QUOTIENT -> " ÷ ";
            case EQUAL -> " = ";
            case NOT_EQUAL -> " ≠ ";
            case LESS -> " < ";
            case LESS_OR_EQUAL -> " ≤ ";
            case GREATER -> " > ";
            case GREATER_OR_EQUAL -> " ≥ ";
            default -> "−";
        };
    }

    @Override
    protected String function(TermOperator operator, List<String> arguments) {
        String joined = String.join("; ", arguments);
        return switch (operator) {
            case MINIMUM -> "min(" + joined + ")";
            case MAXIMUM -> "max(" + joined + ")";
            case ABSOLUTE -> "|" + joined + "|";
            default -> texts.get("formula.logic." + operator.name().toLowerCase(Locale.ROOT), joined);
        };
    }

    @Override
    protected String percent(Term operand, String written) {
        boolean hasItsSign = operand instanceof Term.Symbolic symbolic && symbolic.unit() == Unit.PERCENT;
        return hasItsSign ? written : written + "%";
    }

    @Override
    protected String rounded(Rounding rounding, String operand, String places) {
        return texts.get("core.rounding." + rounding.code(), operand, places);
    }
}

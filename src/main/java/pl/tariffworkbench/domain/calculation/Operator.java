package pl.tariffworkbench.domain.calculation;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BinaryOperator;
import pl.tariffworkbench.domain.value.Rational;

/** What an operation does with its operands, from left to right. */
public enum Operator {
    SUM,
    DIFFERENCE,
    PRODUCT,
    QUOTIENT,
    MINIMUM,
    MAXIMUM,
    NEGATION,
    ABSOLUTE,
    PERCENT;

    private static final Rational HUNDREDTH = Rational.of(new BigDecimal("0.01"));

    Rational apply(List<Term> operands) {
        return switch (this) {
            case SUM -> fold(operands, Rational::plus);
            case DIFFERENCE -> fold(operands, Rational::minus);
            case PRODUCT -> fold(operands, Rational::times);
            case QUOTIENT -> fold(operands, Rational::dividedBy);
            case MINIMUM -> fold(operands, Rational::min);
            case MAXIMUM -> fold(operands, Rational::max);
            case NEGATION -> operands.get(0).value().negate();
            case ABSOLUTE -> operands.get(0).value().abs();
            case PERCENT -> operands.get(0).value().times(HUNDREDTH);
        };
    }

    private static Rational fold(List<Term> operands, BinaryOperator<Rational> combine) {
        Rational result = operands.get(0).value();
        for (int i = 1; i < operands.size(); i++) {
            result = combine.apply(result, operands.get(i).value());
        }
        return result;
    }
}

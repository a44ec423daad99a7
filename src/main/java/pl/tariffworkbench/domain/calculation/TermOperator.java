package pl.tariffworkbench.domain.calculation;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BinaryOperator;
import pl.tariffworkbench.domain.value.Rational;

/** What an operation does with its operands, from left to right. A test has the value 1 if it holds, and 0 if not. */
public enum TermOperator {
    SUM,
    DIFFERENCE,
    PRODUCT,
    QUOTIENT,
    /** A base and a small whole exponent. */
    POWER,
    MINIMUM,
    MAXIMUM,
    NEGATION,
    ABSOLUTE,
    PERCENT,
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL,
    AND,
    OR,
    NOT,
    /** A test, the value if it holds, and the value if it does not. */
    IF;

    private static final Rational HUNDREDTH = Rational.of(new BigDecimal("0.01"));

    public boolean isComparison() {
        return switch (this) {
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> true;
            default -> false;
        };
    }

    Rational apply(List<Term> operands) {
        return switch (this) {
            case SUM -> fold(operands, Rational::plus);
            case DIFFERENCE -> fold(operands, Rational::minus);
            case PRODUCT -> fold(operands, Rational::times);
            case QUOTIENT -> fold(operands, Rational::dividedBy);
            case MINIMUM -> fold(operands, Rational::min);
            case MAXIMUM -> fold(operands, Rational::max);
            case POWER ->
                power(operands.get(0).value(), operands.get(1).value().round(0).intValueExact());
            case NEGATION -> operands.get(0).value().negate();
            case ABSOLUTE -> operands.get(0).value().abs();
            case PERCENT -> operands.get(0).value().times(HUNDREDTH);
            case EQUAL -> oneIf(order(operands) == 0);
            case NOT_EQUAL -> oneIf(order(operands) != 0);
            case LESS -> oneIf(order(operands) < 0);
            case LESS_OR_EQUAL -> oneIf(order(operands) <= 0);
            case GREATER -> oneIf(order(operands) > 0);
            case GREATER_OR_EQUAL -> oneIf(order(operands) >= 0);
            case AND -> oneIf(operands.stream().allMatch(Term::isPositive));
            case OR -> oneIf(operands.stream().anyMatch(Term::isPositive));
            case NOT -> oneIf(!operands.get(0).isPositive());
            case IF -> operands.get(operands.get(0).isPositive() ? 1 : 2).value();
        };
    }

    private static Rational fold(List<Term> operands, BinaryOperator<Rational> combine) {
        Rational result = operands.get(0).value();
        for (int i = 1; i < operands.size(); i++) {
            result = combine.apply(result, operands.get(i).value());
        }
        return result;
    }

    private static int order(List<Term> operands) {
        return operands.get(0).value().compareTo(operands.get(1).value());
    }

    private static Rational oneIf(boolean holds) {
        return holds ? Rational.ONE : Rational.ZERO;
    }

    private static Rational power(Rational base, int exponent) {
        Rational result = Rational.ONE;
        for (int i = 0; i < Math.abs(exponent); i++) {
            result = result.times(base);
        }
        return exponent < 0 ? Rational.ONE.dividedBy(result) : result;
    }
}

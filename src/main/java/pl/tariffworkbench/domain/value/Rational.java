package pl.tariffworkbench.domain.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * An exact number. The fraction is never reduced and is divided only when rounded, which keeps long products cheap.
 */
public final class Rational implements Comparable<Rational> {

    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);

    private final BigDecimal numerator;

    /** Always positive. */
    private final BigDecimal denominator;

    private Rational(BigDecimal numerator, BigDecimal denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Rational of(BigDecimal value) {
        return new Rational(value, BigDecimal.ONE);
    }

    public static Rational of(long value) {
        return of(BigDecimal.valueOf(value));
    }

    public Rational plus(Rational other) {
        if (denominator.compareTo(other.denominator) == 0) {
            return new Rational(numerator.add(other.numerator), denominator);
        }
        return new Rational(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Rational minus(Rational other) {
        return plus(other.negate());
    }

    public Rational times(Rational other) {
        return new Rational(
                numerator.multiply(other.numerator),
                other.isUndivided() ? denominator : denominator.multiply(other.denominator));
    }

    public Rational dividedBy(Rational other) {
        if (other.signum() == 0) {
            throw new ArithmeticException("Division by zero");
        }
        BigDecimal top = numerator.multiply(other.denominator);
        BigDecimal bottom = denominator.multiply(other.numerator);
        return other.signum() > 0 ? new Rational(top, bottom) : new Rational(top.negate(), bottom.negate());
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public Rational min(Rational other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Rational max(Rational other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public int signum() {
        return numerator.signum();
    }

    /** Rounds half away from zero: 2.345 gives 2.35, and −2.345 gives −2.35. */
    public BigDecimal round(int places) {
        return round(places, RoundingMode.HALF_UP);
    }

    public BigDecimal round(int places, RoundingMode mode) {
        return isUndivided() ? numerator.setScale(places, mode) : numerator.divide(denominator, places, mode);
    }

    /** Whether so many decimal places hold the number with nothing lost. */
    public boolean fitsIn(int places) {
        return (isUndivided() && numerator.scale() <= places)
                || round(places).multiply(denominator).compareTo(numerator) == 0;
    }

    /** Whether the denominator is 1. It is for most numbers, which then need no costly division. */
    private boolean isUndivided() {
        return denominator.compareTo(BigDecimal.ONE) == 0;
    }

    /** The number to 34 significant digits, for display. An undivided decimal keeps its places: 1.50 stays 1.50. */
    public BigDecimal approximate() {
        return isUndivided() && denominator.scale() == 0
                ? numerator.round(MathContext.DECIMAL128)
                : numerator.divide(denominator, MathContext.DECIMAL128);
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational rational && compareTo(rational) == 0;
    }

    @Override
    public int hashCode() {
        return approximate().stripTrailingZeros().hashCode();
    }

    @Override
    public String toString() {
        return approximate().toPlainString();
    }
}

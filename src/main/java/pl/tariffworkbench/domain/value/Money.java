package pl.tariffworkbench.domain.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.function.Function;

/**
 * An amount on a bill: złoty, in whole grosze. Rates, and amounts that are not rounded yet, are plain numbers. A
 * message writes it with its currency: "64 500,00 zł".
 *
 * @param zloty always with two places, so 5 and 5.00 are equal amounts; 5.001 is refused
 */
public record Money(BigDecimal zloty) implements Comparable<Money> {

    public static final int PLACES = 2;
    public static final Money ZERO = new Money(BigDecimal.ZERO);

    public Money {
        zloty = zloty.setScale(PLACES, RoundingMode.UNNECESSARY);
    }

    /** To the grosz, half away from zero: 2.345 gives 2.35, and −2.345 gives −2.35. */
    public static Money rounded(Rational zloty) {
        return new Money(zloty.round(PLACES));
    }

    public static Money rounded(BigDecimal zloty) {
        return rounded(Rational.of(zloty));
    }

    public static Money sum(Collection<Money> amounts) {
        return sum(amounts, Function.identity());
    }

    public static <T> Money sum(Collection<T> things, Function<? super T, Money> amountOf) {
        Money sum = ZERO;
        for (T thing : things) {
            sum = sum.plus(amountOf.apply(thing));
        }
        return sum;
    }

    public Money plus(Money other) {
        return new Money(zloty.add(other.zloty));
    }

    public Money minus(Money other) {
        return new Money(zloty.subtract(other.zloty));
    }

    /** A percentage of the amount, rounded: 23% of 10.50 zł is 2.42 zł. */
    public Money percent(BigDecimal percent) {
        return rounded(zloty.multiply(percent).movePointLeft(2));
    }

    /** The price of one unit of a quantity, to the grosz. */
    public BigDecimal per(BigDecimal quantity) {
        return zloty.divide(quantity, PLACES, RoundingMode.HALF_UP);
    }

    public Money negate() {
        return new Money(zloty.negate());
    }

    public Money abs() {
        return new Money(zloty.abs());
    }

    public int signum() {
        return zloty.signum();
    }

    /** For arithmetic with rates and quantities. */
    public Rational exact() {
        return Rational.of(zloty);
    }

    public Quantity quantity() {
        return Quantity.of(zloty, Unit.PLN);
    }

    @Override
    public int compareTo(Money other) {
        return zloty.compareTo(other.zloty);
    }

    @Override
    public String toString() {
        return zloty.toPlainString();
    }
}

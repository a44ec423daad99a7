package pl.tariffworkbench.domain.value;

import java.math.BigDecimal;

/** A number with its unit, for display. */
public record Quantity(Rational value, Unit unit) {

    public static Quantity of(BigDecimal value, Unit unit) {
        return new Quantity(Rational.of(value), unit);
    }

    public static Quantity of(long value, Unit unit) {
        return new Quantity(Rational.of(value), unit);
    }

    /** An amount in złoty that may have a fraction of a grosz, and so cannot be {@link Money}. */
    public static Quantity ofZloty(BigDecimal amount) {
        return of(amount, Unit.PLN);
    }
}

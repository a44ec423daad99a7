package pl.tariffworkbench.domain.value;

import java.math.BigDecimal;

/** Operations on decimal numbers that the JDK lacks. */
public final class Decimals {

    private Decimals() {}

    /** 1.50 gives 1.5, and 100.0 gives 100, where {@code stripTrailingZeros} gives 1E+2. */
    public static BigDecimal withoutTrailingZeros(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }
}

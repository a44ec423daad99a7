package pl.tariffworkbench.domain.value;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Amounts in złoty are {@code BigDecimal}s with two places. */
public final class Money {

    public static final int PLACES = 2;
    public static final BigDecimal ZERO = BigDecimal.valueOf(0, PLACES);

    private Money() {}

    /** Rounds to the grosz, half away from zero. */
    public static BigDecimal round(BigDecimal amount) {
        return amount.setScale(PLACES, RoundingMode.HALF_UP);
    }
}

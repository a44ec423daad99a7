package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * How far a scenario's number lies from the baseline's.
 *
 * @param percent of the baseline's size, so it has the sign of the amount; empty where the baseline is zero
 */
public record BaselineDifference(BigDecimal amount, Optional<BigDecimal> percent) {
    private static final int PERCENT_PLACES = 2;

    public static BaselineDifference between(BigDecimal baseline, BigDecimal other) {
        BigDecimal amount = other.subtract(baseline);
        return new BaselineDifference(
                amount,
                baseline.signum() == 0
                        ? Optional.empty()
                        : Optional.of(
                                amount.movePointRight(2).divide(baseline.abs(), PERCENT_PLACES, RoundingMode.HALF_UP)));
    }
}

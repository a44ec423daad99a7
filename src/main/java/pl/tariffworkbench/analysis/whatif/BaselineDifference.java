package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.util.Optional;
import pl.tariffworkbench.analysis.compare.BeforeAfter;
import pl.tariffworkbench.domain.value.Rational;

/**
 * How far a scenario's number lies from the baseline's.
 *
 * @param percent of the baseline's size, so it has the sign of the amount; empty where the baseline is zero
 */
public record BaselineDifference(BigDecimal amount, Optional<BigDecimal> percent) {
    private static final int PERCENT_PLACES = 2;

    public static BaselineDifference between(BigDecimal baseline, BigDecimal other) {
        Optional<Rational> percent = BeforeAfter.of(baseline, other).percent();
        return new BaselineDifference(other.subtract(baseline), percent.map(exact -> exact.round(PERCENT_PLACES)));
    }
}

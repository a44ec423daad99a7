package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.util.Optional;
import pl.tariffworkbench.analysis.compare.BeforeAfter;
import pl.tariffworkbench.domain.value.Rational;

/**
 * The difference between a scenario's number and the baseline's.
 *
 * @param percent of the baseline's absolute value, so it has the amount's sign; empty for a baseline of 0
 */
public record BaselineDifference(BigDecimal amount, Optional<BigDecimal> percent) {
    private static final int PERCENT_PLACES = 2;

    public static BaselineDifference between(BigDecimal baseline, BigDecimal other) {
        Optional<Rational> percent = BeforeAfter.of(baseline, other).percent();
        return new BaselineDifference(other.subtract(baseline), percent.map(exact -> exact.round(PERCENT_PLACES)));
    }
}

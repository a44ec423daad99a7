package pl.tariffworkbench.analysis.goalseek;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The constraints on proposed rates, besides the revenue: the relations among them, and the cap on each bill.
 *
 * @param headroom for each item, how far its bill may rise above the estimator's priced one; empty with no cap
 */
record GoalSeekConstraints(
        GoalSeekBaseVersionRates baseRates, LinearRevenueEstimator estimator, List<Double> headroom) {
    /** Far below a grosz, and above the noise of floating point. */
    static final double NOISE = 1e-4;

    boolean allow(BigDecimal[] rates) {
        return baseRates.brokenBy(rates).isEmpty()
                && itemsOverCap(rates).findAny().isEmpty();
    }

    IntStream itemsOverCap(BigDecimal[] rates) {
        double[] numbers = LinearRevenueEstimator.numbers(rates);
        return IntStream.range(0, headroom.size())
                .filter(item -> estimator.estimateChange(item, numbers) > headroom.get(item) + NOISE);
    }
}

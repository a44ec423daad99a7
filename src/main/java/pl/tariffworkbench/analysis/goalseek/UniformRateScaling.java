package pl.tariffworkbench.analysis.goalseek;

import static pl.tariffworkbench.analysis.goalseek.GoalSeekConstraints.NOISE;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Scales rates by one common factor until the revenue reaches a target. When a constraint is hit, the rates that cause
 * it stop and the others go on, so that no rate changes more than it has to.
 */
final class UniformRateScaling {
    private static final double LARGEST_FACTOR = 1e6;
    private static final int HALVINGS = 56;

    private final GoalSeekBaseVersionRates baseRates;
    private final LinearRevenueEstimator estimator;
    private final GoalSeekConstraints constraints;
    private final double[] factors;
    private final Set<Integer> stoppedByCap = new TreeSet<>();

    UniformRateScaling(GoalSeekConstraints constraints) {
        this.baseRates = constraints.baseRates();
        this.estimator = constraints.estimator();
        this.constraints = constraints;
        factors = new double[baseRates.size()];
        Arrays.fill(factors, 1);
    }

    double[] factors() {
        return factors.clone();
    }

    BigDecimal[] rates() {
        return baseRates.scaled(factors, new int[factors.length]);
    }

    /** The items whose cap stopped some rate. */
    Set<Integer> cappedItems() {
        return stoppedByCap;
    }

    /** Returns whether the target was reached, as opposed to every chosen rate being stopped on the way. */
    boolean scale(IntPredicate chosen, double target) {
        Set<Integer> moving = new HashSet<>();
        IntStream.range(0, baseRates.size()).filter(chosen).forEach(rate -> moving.addAll(baseRates.driversOf(rate)));
        boolean rising = !exceeds(rates(), target);
        double from = 1;
        while (earnsAnything(moving)) {
            // Bisection: "from" keeps to the limits and has not passed the target, and "to" fails one of the two.
            double to = rising ? LARGEST_FACTOR : 0;
            if (isShortOfTarget(setFactor(moving, to), target, rising)) {
                return false;
            }
            for (int halving = 0; halving < HALVINGS; halving++) {
                double middle = (from + to) / 2;
                if (isShortOfTarget(setFactor(moving, middle), target, rising)) {
                    from = middle;
                } else {
                    to = middle;
                }
            }
            BigDecimal[] beyond = setFactor(moving, to);
            if (constraints.allow(beyond) || (rising && exceeds(beyond, target))) {
                applyIfNeeded(moving, rising ? from : to);
                return true;
            }
            Set<Integer> stopped = stoppedBy(beyond, setFactor(moving, from));
            if (!moving.removeAll(stopped)) {
                return false;
            }
        }
        return false;
    }

    /** Applies the factor, unless the rates earn the same without it, as when nobody pays them. */
    private void applyIfNeeded(Set<Integer> moving, double factor) {
        double earned = estimator.estimateTotal(setFactor(moving, factor));
        BigDecimal[] unmoved = setFactor(moving, 1);
        if (Math.abs(estimator.estimateTotal(unmoved) - earned) > NOISE || !constraints.allow(unmoved)) {
            setFactor(moving, factor);
        }
    }

    private Set<Integer> stoppedBy(BigDecimal[] beyond, BigDecimal[] allowed) {
        Set<Integer> stopped = new HashSet<>();
        baseRates.brokenBy(beyond).forEach(rate -> stopped.addAll(baseRates.movableInRelationOf(rate)));
        constraints.itemsOverCap(beyond).forEach(item -> {
            stoppedByCap.add(item);
            estimator.bills().get(item).rates().forEach(rate -> stopped.addAll(baseRates.driversOf(rate)));
        });
        return Arrays.equals(beyond, allowed) ? Set.of() : stopped;
    }

    private boolean earnsAnything(Set<Integer> moving) {
        return IntStream.range(0, baseRates.size())
                .anyMatch(
                        rate -> estimator.slope(rate) > 0 && !Collections.disjoint(baseRates.driversOf(rate), moving));
    }

    private boolean isShortOfTarget(BigDecimal[] rates, double target, boolean rising) {
        return exceeds(rates, target) != rising && constraints.allow(rates);
    }

    private boolean exceeds(BigDecimal[] rates, double target) {
        return estimator.estimateTotal(rates) > target + NOISE;
    }

    /** Sets the factor of the rates that still move, and returns all the rates. */
    private BigDecimal[] setFactor(Set<Integer> moving, double factor) {
        moving.forEach(rate -> factors[rate] = factor);
        return rates();
    }
}

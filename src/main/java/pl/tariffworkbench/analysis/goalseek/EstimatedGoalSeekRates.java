package pl.tariffworkbench.analysis.goalseek;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Rates that meet a revenue goal by the linear estimates, and have yet to be priced exactly.
 *
 * @param reached false where the limits stopped every rate before the target
 * @param cappedItems the items whose cap stopped some rate
 */
record EstimatedGoalSeekRates(List<BigDecimal> rates, boolean reached, Set<Integer> cappedItems) {
    /** How far rounding may take the share of fixed fees from the wanted one: a tenth of a percentage point. */
    private static final double SHARE_TOLERANCE = 0.001;

    private static final int HALVINGS = 16;

    /** The part of the goal's tolerance that the search uses. The rest leaves room for the rounding of each line. */
    private static final double TOLERANCE_USED = 0.8;

    static EstimatedGoalSeekRates of(RevenueGoal goal, GoalSeekConstraints constraints, double target) {
        UniformRateScaling scaling = new UniformRateScaling(constraints);
        boolean reached;
        Predicate<BigDecimal[]> keepsShare = rates -> true;
        if (goal.fixedSharePercent() == null) {
            reached = scaling.scale(rate -> true, target);
        } else {
            double share = goal.fixedSharePercent().doubleValue() / 100;
            reached = scaleToShare(scaling, constraints, share, target);
            if (!reached && !scaling.cappedItems().isEmpty()) {
                return mostWithShare(constraints, share, target, scaling.cappedItems());
            }
            double allowance = Math.max(SHARE_TOLERANCE, distance(constraints, scaling.rates(), share));
            keepsShare = rates -> distance(constraints, rates, share) <= allowance;
        }
        double nearEnough = target * RevenueGoal.TOLERANCE.doubleValue() * TOLERANCE_USED;
        RateLastDigitSearch search =
                new RateLastDigitSearch(constraints, keepsShare, scaling.factors(), target, nearEnough);
        return new EstimatedGoalSeekRates(List.of(search.run()), reached, scaling.cappedItems());
    }

    BigDecimal[] toArray() {
        return rates.toArray(BigDecimal[]::new);
    }

    /** Finds, by bisection, the highest revenue that keeps both the share of fixed fees and the cap. */
    private static EstimatedGoalSeekRates mostWithShare(
            GoalSeekConstraints constraints, double share, double target, Set<Integer> capped) {
        double possible = 0;
        double impossible = target;
        BigDecimal[] best = constraints.baseRates().original();
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (possible + impossible) / 2;
            UniformRateScaling scaling = new UniformRateScaling(constraints);
            if (scaleToShare(scaling, constraints, share, middle)) {
                possible = middle;
                best = scaling.rates();
            } else {
                impossible = middle;
            }
        }
        return new EstimatedGoalSeekRates(List.of(best), false, capped);
    }

    /**
     * Scales the fixed and the variable rates apart. The kind with the smaller rise goes first, since a fall leaves
     * room under the cap for the other.
     */
    private static boolean scaleToShare(
            UniformRateScaling scaling, GoalSeekConstraints constraints, double share, double target) {
        LinearRevenueEstimator estimator = constraints.estimator();
        BigDecimal[] now = scaling.rates();
        double total = estimator.estimateTotal(now);
        double fromRates = target - (total - estimator.earnedBy(rate -> true, now));
        IntPredicate variable = constraints.baseRates()::isVariable;
        double fixedGain = share * fromRates - estimator.earnedBy(variable.negate(), now);
        double variableGain = (1 - share) * fromRates - estimator.earnedBy(variable, now);
        IntPredicate first = fixedGain < variableGain ? variable.negate() : variable;
        boolean firstReached = scaling.scale(first, total + Math.min(fixedGain, variableGain));
        return scaling.scale(first.negate(), target) && firstReached;
    }

    private static double distance(GoalSeekConstraints constraints, BigDecimal[] rates, double share) {
        return Math.abs(constraints.estimator().fixedShare(constraints.baseRates(), rates) - share);
    }
}

package pl.tariffworkbench.analysis.goalseek;

import static pl.tariffworkbench.analysis.goalseek.GoalSeekConstraints.NOISE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * Closes the gap to the target that rounding the rates leaves, by moving them a few units of their last decimal place.
 * It tries the smallest moves first, and ends as soon as the revenue is near enough.
 */
final class RateLastDigitSearch {
    private static final List<Integer> RADII = List.of(1, 2, 4, 8, 16);

    /** A rate may move by this many units of its last place, or by up to {@link #LARGEST_PART} of its value. */
    private static final int UNITS_ALWAYS_ALLOWED = 4;

    private static final double LARGEST_PART = 0.05;

    /** Bounds on the work for one radius, which keep the answer the same on every machine. */
    private static final int MOST_NODES = 200_000;

    private static final int MOST_TRIALS = 400;

    /** A rate that some item pays, with what one unit of its last place earns. */
    private record Move(int rate, double earns) {}

    private final GoalSeekBaseVersionRates baseRates;
    private final LinearRevenueEstimator estimator;
    private final Predicate<BigDecimal[]> allowed;
    private final double[] factors;
    private final double target;
    private final double nearEnough;
    private final int[] offsets;
    private final List<Move> moves = new ArrayList<>();
    private BigDecimal[] best;
    private double bestGap;
    private int nodes;
    private int trials;

    RateLastDigitSearch(
            GoalSeekConstraints constraints,
            Predicate<BigDecimal[]> alsoRequired,
            double[] factors,
            double target,
            double nearEnough) {
        this.baseRates = constraints.baseRates();
        this.estimator = constraints.estimator();
        this.allowed = alsoRequired.and(constraints::allow);
        this.factors = factors;
        this.target = target;
        this.nearEnough = nearEnough;
        offsets = new int[baseRates.size()];
        best = baseRates.scaled(factors, offsets);
        bestGap = gapOf(best);
    }

    BigDecimal[] run() {
        double start = bestGap;
        if (start < -NOISE) {
            bestGap = Double.MAX_VALUE;
        }
        findMoves(start);
        for (int radius : RADII) {
            nodes = 0;
            trials = 0;
            double[] reach = new double[moves.size() + 1];
            for (int index = moves.size() - 1; index >= 0; index--) {
                reach[index] = reach[index + 1] + moves.get(index).earns() * unitsFor(moves.get(index), radius);
            }
            descend(0, start, radius, reach);
        }
        return best;
    }

    /** Rates with the most revenue per unit come first, so that finer ones can correct what they leave. */
    private void findMoves(double start) {
        for (int rate = 0; rate < baseRates.size(); rate++) {
            if (baseRates.isMovable(rate)) {
                offsets[rate] = 1;
                double up = start - gapOf(baseRates.scaled(factors, offsets));
                offsets[rate] = -1;
                double down = gapOf(baseRates.scaled(factors, offsets)) - start;
                offsets[rate] = 0;
                if (Math.max(up, down) > NOISE) {
                    moves.add(new Move(rate, Math.max(up, down)));
                }
            }
        }
        moves.sort(Comparator.comparingDouble(Move::earns).reversed());
    }

    /** A depth-first search of offsets. {@code reach[i]} is the most that the moves from i on can add or take away. */
    private void descend(int index, double gap, int radius, double[] reach) {
        boolean hopeless = gap + reach[index] < -NOISE || gap - reach[index] >= bestGap - NOISE;
        if (hopeless || bestGap <= nearEnough || ++nodes > MOST_NODES || trials > MOST_TRIALS) {
            return;
        }
        if (index == moves.size()) {
            tryOffsets();
            return;
        }
        Move move = moves.get(index);
        for (int turn = 0; turn <= 2 * unitsFor(move, radius); turn++) {
            // 0, +1, −1, +2, −2 and so on.
            int offset = turn % 2 == 1 ? (turn + 1) / 2 : -turn / 2;
            offsets[move.rate()] = offset;
            descend(index + 1, gap - offset * move.earns(), radius, reach);
        }
        offsets[move.rate()] = 0;
    }

    private void tryOffsets() {
        trials++;
        BigDecimal[] rates = baseRates.scaled(factors, offsets);
        double gap = gapOf(rates);
        if (gap >= -NOISE && gap < bestGap && allowed.test(rates)) {
            best = rates;
            bestGap = gap;
        }
    }

    private int unitsFor(Move move, int radius) {
        return (int) Math.min(radius, Math.max(UNITS_ALWAYS_ALLOWED, baseRates.units(move.rate()) * LARGEST_PART));
    }

    private double gapOf(BigDecimal[] rates) {
        return target - estimator.estimateTotal(rates);
    }
}

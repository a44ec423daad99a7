package pl.tariffworkbench.analysis.cheapest;

import static pl.tariffworkbench.analysis.cheapest.BookingIncrements.kinds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.calendar.DayRange;

/** The demand that is still to be covered on each day, in whole steps of each kind. */
final class RemainingDemand {
    /** The tolerance for the solver's rounding errors, in steps. */
    static final double NOISE = 1e-6;

    private final double[][] steps;

    private final StorageFillingConstraints filling;

    private RemainingDemand(double[][] steps, StorageFillingConstraints filling) {
        this.steps = steps;
        this.filling = filling;
    }

    static RemainingDemand of(StorageRequest request, BookingIncrements sizes) {
        CapacityProfile need = request.need();
        DayRange span = need.span();
        double[][] steps = new double[BookingIncrements.KINDS][span.length()];
        for (int day = 0; day < span.length(); day++) {
            StorageCapacities needed = need.on(span.from().plusDays(day));
            for (int kind = 0; kind < BookingIncrements.KINDS; kind++) {
                steps[kind][day] = sizes.holding(needed.get(StorageCapacities.KINDS.get(kind)), kind);
            }
        }
        return new RemainingDemand(
                steps,
                request.supply()
                        .map(supply -> StorageFillingConstraints.of(supply, sizes, request.calendar()))
                        .orElse(StorageFillingConstraints.NONE));
    }

    StorageFillingConstraints filling() {
        return filling;
    }

    /**
     * A stricter demand, with the filling constraints replaced by a constant volume and injection on each day of
     * filling.
     */
    RemainingDemand withLevelFilling() {
        double[][] level = copy();
        for (int kind = 0; kind < BookingIncrements.KINDS; kind++) {
            double sufficient = filling.sufficientSteps(kind);
            for (int day = 0; day < filling.length(); day++) {
                level[kind][day] = Math.max(level[kind][day], sufficient);
            }
        }
        return new RemainingDemand(level, StorageFillingConstraints.NONE);
    }

    DayIndexRange days() {
        return new DayIndexRange(0, steps[0].length - 1);
    }

    double on(int day, int kind) {
        return Math.max(0, Math.ceil(steps[kind][day] - NOISE));
    }

    /**
     * Trims the range to its first and last days on which anything is needed. The given range may reach outside the
     * need.
     */
    Optional<DayIndexRange> neededWithin(DayIndexRange days) {
        int first = Math.max(0, days.first());
        int last = Math.min(days().last(), days.last());
        while (first <= last && isIdle(first)) {
            first++;
        }
        while (first <= last && isIdle(last)) {
            last--;
        }
        return first > last ? Optional.empty() : Optional.of(new DayIndexRange(first, last));
    }

    /** The runs of days with the same demand of a kind, above zero. */
    List<DayIndexRange> levels(int kind) {
        BitSet changes = new BitSet();
        for (int day = 1; day <= days().last(); day++) {
            changes.set(day, on(day, kind) != on(day - 1, kind));
        }
        return days().cutAt(changes).stream()
                .filter(run -> on(run.first(), kind) > 0)
                .toList();
    }

    boolean isLevel(DayIndexRange days) {
        return Arrays.stream(steps)
                .map(ofKind -> Arrays.stream(ofKind, days.first(), days.last() + 1))
                .allMatch(levels -> levels.distinct().count() == 1);
    }

    int levelCount() {
        return kinds().map(kind -> levels(kind).size()).sum();
    }

    boolean isMet() {
        return filling.isMet() && IntStream.rangeClosed(0, days().last()).allMatch(this::needsNoCapacity);
    }

    RemainingDemand less(List<ProductQuantity> quantities) {
        double[][] left = copy();
        for (ProductQuantity quantity : quantities) {
            DayIndexRange days = quantity.days();
            for (int kind = 0; kind < BookingIncrements.KINDS; kind++) {
                for (int day = days.first(); day <= days.last(); day++) {
                    left[kind][day] -= quantity.amount(kind);
                }
            }
        }
        return new RemainingDemand(left, filling.isMet() ? StorageFillingConstraints.NONE : filling.less(quantities));
    }

    /** The demand made constant within each period, at a statistic such as its maximum. */
    RemainingDemand levelledOver(List<DayIndexRange> periods, ToDoubleFunction<DoubleSummaryStatistics> statistic) {
        double[][] level = copy();
        for (DayIndexRange period : periods) {
            for (double[] ofKind : level) {
                DoubleSummaryStatistics ofPeriod =
                        Arrays.stream(ofKind, period.first(), period.last() + 1).summaryStatistics();
                Arrays.fill(ofKind, period.first(), period.last() + 1, statistic.applyAsDouble(ofPeriod));
            }
        }
        return new RemainingDemand(level, filling);
    }

    private boolean isIdle(int day) {
        return day >= filling.length() && needsNoCapacity(day);
    }

    private boolean needsNoCapacity(int day) {
        return kinds().allMatch(kind -> on(day, kind) == 0);
    }

    private double[][] copy() {
        return Arrays.stream(steps).map(double[]::clone).toArray(double[][]::new);
    }
}

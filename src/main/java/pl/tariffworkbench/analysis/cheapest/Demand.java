package pl.tariffworkbench.analysis.cheapest;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.calendar.DayRange;

/** What is still to be covered on each day, in whole {@link Steps} of each kind. */
final class Demand {
    /** What the solver's arithmetic may be off by, in steps. */
    static final double NOISE = 1e-6;

    private final double[][] steps;

    private Demand(double[][] steps) {
        this.steps = steps;
    }

    static Demand of(Profile need, Steps sizes) {
        DayRange span = need.span();
        double[][] steps = new double[Steps.KINDS][span.length()];
        for (int day = 0; day < span.length(); day++) {
            Capacities needed = need.on(span.from().plusDays(day));
            for (int kind = 0; kind < Steps.KINDS; kind++) {
                steps[kind][day] = sizes.holding(needed.get(Capacities.KINDS.get(kind)), kind);
            }
        }
        return new Demand(steps);
    }

    Days days() {
        return new Days(0, steps[0].length - 1);
    }

    double on(int day, int kind) {
        return Math.max(0, Math.ceil(steps[kind][day] - NOISE));
    }

    double peak(Days days, int kind) {
        double peak = 0;
        for (int day = days.first(); day <= days.last(); day++) {
            peak = Math.max(peak, on(day, kind));
        }
        return peak;
    }

    /** From the first to the last of these days on which anything is needed; they may reach outside the need. */
    Optional<Days> neededWithin(Days days) {
        int first = Math.max(0, days.first());
        int last = Math.min(days().last(), days.last());
        while (first <= last && isIdle(first)) {
            first++;
        }
        while (first <= last && isIdle(last)) {
            last--;
        }
        return first > last ? Optional.empty() : Optional.of(new Days(first, last));
    }

    /** The runs of days with the same demand of a kind, above zero. */
    List<Days> levels(int kind) {
        BitSet changes = new BitSet();
        for (int day = 1; day <= days().last(); day++) {
            changes.set(day, on(day, kind) != on(day - 1, kind));
        }
        return days().cutAt(changes).stream()
                .filter(run -> on(run.first(), kind) > 0)
                .toList();
    }

    boolean isLevel(Days days) {
        return Arrays.stream(steps)
                .allMatch(ofKind -> Arrays.stream(ofKind, days.first(), days.last() + 1)
                                .distinct()
                                .count()
                        == 1);
    }

    int levelCount() {
        return IntStream.range(0, Steps.KINDS).map(kind -> levels(kind).size()).sum();
    }

    boolean isMet() {
        return neededWithin(days()).isEmpty();
    }

    Demand less(List<Lot> lots) {
        double[][] left = copy();
        for (Lot lot : lots) {
            Days days = lot.product().days();
            for (int kind = 0; kind < Steps.KINDS; kind++) {
                for (int day = days.first(); day <= days.last(); day++) {
                    left[kind][day] -= lot.amount(kind);
                }
            }
        }
        return new Demand(left);
    }

    /** Level within each of the periods, at some statistic of it. */
    Demand levelledOver(List<Days> periods, ToDoubleFunction<DoubleSummaryStatistics> statistic) {
        double[][] level = copy();
        for (Days period : periods) {
            for (double[] ofKind : level) {
                DoubleSummaryStatistics ofPeriod =
                        Arrays.stream(ofKind, period.first(), period.last() + 1).summaryStatistics();
                Arrays.fill(ofKind, period.first(), period.last() + 1, statistic.applyAsDouble(ofPeriod));
            }
        }
        return new Demand(level);
    }

    private boolean isIdle(int day) {
        return IntStream.range(0, Steps.KINDS).allMatch(kind -> on(day, kind) == 0);
    }

    private double[][] copy() {
        return Arrays.stream(steps).map(double[]::clone).toArray(double[][]::new);
    }
}

package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.whatif.ItemGoalSeekResult.Point;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.CaseScenario;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Finds the value of one variable that gives an item a target result. It moves from the current value in doubling steps
 * until the result passes the target or the tariff refuses, and then bisects. Every trial is priced exactly, in steps
 * that can be booked.
 */
public final class ItemGoalSeek {
    /** A move of 2⁴⁰ steps is beyond any real quantity. */
    private static final int MOST_DOUBLINGS = 40;

    private static final int PLACES_OF_QUANTITY = 3;
    private static final int PLACES_OF_PERCENT = 2;

    /** The result at {@code offset} steps from the current value. */
    private record Trial(long offset, BigDecimal position, Optional<BigDecimal> amount, Optional<Refusal> refusal) {

        Point point() {
            return new Point(position, amount.orElseThrow());
        }
    }

    private final WhatIfVariant variant;
    private final SweepVariable variable;
    private final WhatIfMeasure measure;
    private final BigDecimal target;
    private final Calculator calculator;
    private final Progress progress;
    private final BigDecimal step;

    private ItemGoalSeek(
            WhatIfVariant variant,
            SweepVariable variable,
            WhatIfMeasure measure,
            BigDecimal target,
            Calculator calculator,
            Progress progress) {
        this.variant = variant;
        this.variable = variable;
        this.measure = measure;
        this.target = target;
        this.calculator = calculator;
        this.progress = progress;
        this.step = stepOf(variable);
    }

    /** Every variable of a sweep but the start date, since an amount does not rise or fall steadily with it. */
    public static List<SweepVariable> variablesOf(PricedVariant priced, Calculator calculator) {
        List<SweepVariable> all = SweepVariables.of(List.of(priced), calculator);
        return Lists.without(all, variable -> variable.variable() == WhatIfVariable.Timing.START);
    }

    /** Empty where the item is refused as it stands, or its answer holds no number. */
    public static Optional<ItemGoalSeekResult> solve(
            PricedVariant priced, SweepVariable variable, BigDecimal target, Calculator calculator, Progress progress) {
        return WhatIfMeasure.of(List.of(priced.withoutLines()))
                .flatMap(measure ->
                        new ItemGoalSeek(priced.variant(), variable, measure, target, calculator, progress).solve());
    }

    private Optional<ItemGoalSeekResult> solve() {
        Trial start = at(0);
        if (start.amount().isEmpty()) {
            return Optional.empty();
        }
        ItemGoalSeekResult upwards = search(start, 1);
        if (upwards.within().isPresent() && upwards.above().isPresent()) {
            return Optional.of(upwards);
        }
        ItemGoalSeekResult downwards = search(start, -1);
        boolean nearer = distance(downwards.best()).compareTo(distance(upwards.best())) < 0;
        return Optional.of(downwards.isReached() || nearer ? downwards : upwards);
    }

    private ItemGoalSeekResult search(Trial start, int direction) {
        Trial last = start;
        Trial nearest = start;
        for (int doubling = 0; doubling <= MOST_DOUBLINGS; doubling++) {
            Trial next = at(direction * (1L << doubling));
            if (!isOnSideOf(start, next)) {
                return narrow(last, next);
            }
            int gain = distance(last.point()).compareTo(distance(next.point()));
            if (gain < 0) {
                break;
            }
            last = next;
            nearest = gain > 0 ? next : nearest;
        }
        return solution(List.of(nearest), Optional.empty());
    }

    /** Bisects between a priced trial and one that is refused or on the other side of the target. */
    private ItemGoalSeekResult narrow(Trial from, Trial to) {
        Trial near = from;
        Trial far = to;
        while (Math.abs(far.offset() - near.offset()) > 1) {
            Trial middle = at((near.offset() + far.offset()) / 2);
            if (isOnSideOf(near, middle)) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return solution(far.amount().isPresent() ? List.of(near, far) : List.of(near), far.refusal());
    }

    private ItemGoalSeekResult solution(List<Trial> trials, Optional<Refusal> refusal) {
        Optional<Point> within = trials.stream()
                .filter(trial -> !isAbove(trial))
                .map(Trial::point)
                .findFirst();
        Optional<Point> above =
                trials.stream().filter(this::isAbove).map(Trial::point).findFirst();
        return new ItemGoalSeekResult(variable, measure, target, within, above, refusal);
    }

    private boolean isOnSideOf(Trial priced, Trial other) {
        return other.amount().isPresent() && isAbove(other) == isAbove(priced);
    }

    private boolean isAbove(Trial trial) {
        return trial.point().amount().compareTo(target) > 0;
    }

    private BigDecimal distance(Point point) {
        return point.amount().subtract(target).abs();
    }

    private Trial at(long offset) {
        progress.reached(0, 1);
        BigDecimal position = variable.current().add(step.multiply(BigDecimal.valueOf(offset)));
        if (isNegativeRate(position)) {
            return new Trial(offset, position, Optional.empty(), Optional.empty());
        }
        OutcomeNetAndFindings outcome = variable.priceAt(variant, position, calculator);
        return new Trial(offset, position, measure.in(outcome), outcome.refusal());
    }

    /** Rules do not refuse a rate below zero or a fall of over 100%, but neither is a valid solution. */
    private boolean isNegativeRate(BigDecimal position) {
        if (variable.isRelative()) {
            return position.compareTo(CaseScenario.LEAST_PERCENT) < 0;
        }
        return variable.variable() instanceof WhatIfVariable.Cells
                && position.signum() < 0
                && variable.current().signum() >= 0;
    }

    /** The search's step. For a tariff figure it is one unit of its last printed decimal place. */
    private static BigDecimal stepOf(SweepVariable variable) {
        if (variable.scale() instanceof AllowedSweepPositions.Stepped stepped) {
            return stepped.step();
        }
        int places = Math.max(0, variable.current().scale());
        if (variable.isRelative()) {
            places = PLACES_OF_PERCENT;
        } else if (variable.variable() instanceof WhatIfVariable.Numbers) {
            places = Math.max(places, variable.unit() == Unit.PLN ? Money.PLACES : PLACES_OF_QUANTITY);
        }
        return BigDecimal.ONE.movePointLeft(places);
    }
}

package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.SweepPlan;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Unit;

/** Makes the sweep variables for an item's start and length, in the smallest steps that the tariff accepts. */
record TimingVariables(WhatIfVariant origin, Calculator calculator) {
    private static final List<Integer> DAY_STEPS = List.of(1, BookingPeriodUnit.DAYS_IN_WEEK);
    private static final BigDecimal DAYS_EACH_WAY = BigDecimal.valueOf(60);

    /** Months, quarters and years. */
    private static final List<Integer> MONTH_STEPS = List.of(1, 3, 12);

    /** Each variant keeps its own length. */
    SweepVariable start(LocalDate day, boolean monthly) {
        BigDecimal current = SweepPlan.positionOf(day);
        SweepVariable.Setter setter = (variant, position) -> ItemWithVersion.of(variant.item(), calculator)
                .map(resolved -> new ItemDateShifter(resolved).startingOn(SweepPlan.dayAt(position)))
                .map(variant::withInputs)
                .orElse(variant);
        IntFunction<BigDecimal> monthsLater = months -> SweepPlan.positionOf(day.plusMonths(months));
        Supplier<AllowedSweepPositions> scale = () -> monthly
                ? new AllowedSweepPositions.Monthly(day, smallestStep(MONTH_STEPS, monthsLater, setter))
                : new AllowedSweepPositions.Stepped(
                        BigDecimal.ONE, current.subtract(DAYS_EACH_WAY), current.add(DAYS_EACH_WAY));
        return new SweepVariable(
                WhatIfVariable.Timing.START, Message.of("study.dial.start"), Unit.NONE, current, false, scale, setter);
    }

    /** Each variant keeps its own first day. */
    SweepVariable length(DurationInDaysOrMonths length) {
        boolean inMonths = length.isInMonths();
        BigDecimal current = BigDecimal.valueOf(length.count());
        SweepVariable.Setter setter = (variant, position) -> withLength(variant, position, inMonths);
        IntFunction<BigDecimal> longer = steps -> BigDecimal.valueOf(length.count() + steps);
        Supplier<AllowedSweepPositions> scale = () -> AllowedSweepPositions.Stepped.around(
                current, BigDecimal.valueOf(smallestStep(inMonths ? MONTH_STEPS : DAY_STEPS, longer, setter)));
        WhatIfVariable variable = inMonths ? WhatIfVariable.Timing.MONTHS : WhatIfVariable.Timing.DAYS;
        return new SweepVariable(
                variable, Message.of("study.dial.length"), length.unit(), current, false, scale, setter);
    }

    private WhatIfVariant withLength(WhatIfVariant variant, BigDecimal count, boolean inMonths) {
        BigDecimal bounded = count.max(BigDecimal.ZERO).min(BigDecimal.valueOf(DurationInDaysOrMonths.LONGEST * 2L));
        DurationInDaysOrMonths length = new DurationInDaysOrMonths(bounded.intValue(), inMonths);
        return ItemWithVersion.of(variant.item(), calculator)
                .flatMap(ItemWithVersion::period)
                .map(period -> variant.withInputs(length.applyTo(variant.item().inputs(), period.from())))
                .orElse(variant);
    }

    /** The first step by which the item can move either way and still be priced. */
    private int smallestStep(List<Integer> steps, IntFunction<BigDecimal> positionAfter, SweepVariable.Setter setter) {
        IntPredicate isPriced = step -> setter.set(origin, positionAfter.apply(step))
                .price(calculator)
                .refusal()
                .isEmpty();
        return steps.stream()
                .filter(step -> isPriced.test(step) || isPriced.test(-step))
                .findFirst()
                .orElse(1);
    }
}

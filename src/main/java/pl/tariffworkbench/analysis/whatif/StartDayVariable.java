package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.SweepPlan;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;

/** The day on which an item starts. Each variant keeps its own length. */
record StartDayVariable(WhatIfVariant origin, LocalDate start, boolean monthly, Calculator calculator)
        implements SweepVariable {
    /** Months, quarters and years. */
    static final List<Integer> MONTH_STEPS = List.of(1, 3, 12);

    private static final int DAYS_EACH_WAY = 60;

    @Override
    public WhatIfVariable variable() {
        return WhatIfVariable.Timing.START;
    }

    @Override
    public Phrase label() {
        return Message.of("study.dial.start");
    }

    @Override
    public Unit unit() {
        return Unit.NONE;
    }

    @Override
    public BigDecimal current() {
        return SweepPlan.positionOf(start);
    }

    /** The smallest step that the tariff accepts, found by trying. */
    @Override
    public SweepScale scale() {
        if (!monthly) {
            BigDecimal reach = BigDecimal.valueOf(DAYS_EACH_WAY);
            return new SweepScale.Stepped(
                    BigDecimal.ONE, current().subtract(reach), current().add(reach));
        }
        int months = MONTH_STEPS.stream()
                .filter(step -> isAccepted(start.plusMonths(step)) || isAccepted(start.minusMonths(step)))
                .findFirst()
                .orElse(1);
        return new SweepScale.Monthly(start, months);
    }

    @Override
    public WhatIfVariant applyAt(WhatIfVariant variant, BigDecimal position) {
        return ItemWithVersion.of(variant.item(), calculator)
                .map(resolved ->
                        variant.withInputs(new ItemDateShifter(resolved).startingOn(SweepPlan.dayAt(position))))
                .orElse(variant);
    }

    @Override
    public Message describe(BigDecimal position) {
        return Message.of("core.itself", SweepPlan.dayAt(position));
    }

    private boolean isAccepted(LocalDate day) {
        return applyAt(origin, SweepPlan.positionOf(day))
                .price(calculator)
                .refusal()
                .isEmpty();
    }
}

package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.util.List;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;

/** How long an item lasts. Each variant keeps its own first day. */
record DurationVariable(WhatIfVariant origin, ServiceDuration length, Calculator calculator) implements SweepVariable {
    private static final List<Integer> DAY_STEPS = List.of(1, BookingPeriodUnit.DAYS_IN_WEEK);

    @Override
    public WhatIfVariable variable() {
        return length.isInMonths() ? WhatIfVariable.Timing.MONTHS : WhatIfVariable.Timing.DAYS;
    }

    @Override
    public Phrase label() {
        return Message.of("study.dial.length");
    }

    @Override
    public Unit unit() {
        return length.unit();
    }

    @Override
    public BigDecimal current() {
        return BigDecimal.valueOf(length.count());
    }

    /** The smallest step that the tariff accepts, found by trying. */
    @Override
    public SweepScale scale() {
        int step = (length.isInMonths() ? StartDayVariable.MONTH_STEPS : DAY_STEPS)
                .stream()
                        .filter(size -> isAccepted(length.count() + size) || isAccepted(length.count() - size))
                        .findFirst()
                        .orElse(1);
        return SweepScale.Stepped.around(current(), BigDecimal.valueOf(step));
    }

    @Override
    public WhatIfVariant applyAt(WhatIfVariant variant, BigDecimal position) {
        int count = position.max(BigDecimal.ZERO)
                .min(BigDecimal.valueOf(ServiceDuration.LONGEST * 2L))
                .intValue();
        return ItemWithVersion.of(variant.item(), calculator)
                .flatMap(ItemWithVersion::period)
                .map(period -> new ServiceDuration(count, length.isInMonths())
                        .applyTo(variant.item().inputs(), period.from()))
                .map(variant::withInputs)
                .orElse(variant);
    }

    private boolean isAccepted(int count) {
        return applyAt(origin, BigDecimal.valueOf(count))
                .price(calculator)
                .refusal()
                .isEmpty();
    }
}

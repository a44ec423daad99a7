package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Unit;

/** A start or a length, with whatever follows from an item's new dates, such as an offer's indexation. */
record RedatedVariable(SweepVariable timing, UnaryOperator<Item> afterNewDates) implements SweepVariable {

    @Override
    public WhatIfVariable variable() {
        return timing.variable();
    }

    @Override
    public Phrase label() {
        return timing.label();
    }

    @Override
    public Unit unit() {
        return timing.unit();
    }

    @Override
    public BigDecimal current() {
        return timing.current();
    }

    @Override
    public SweepScale scale() {
        return timing.scale();
    }

    @Override
    public WhatIfVariant applyAt(WhatIfVariant variant, BigDecimal position) {
        WhatIfVariant moved = timing.applyAt(variant, position);
        return moved.withInputs(afterNewDates.apply(moved.item()).inputs());
    }

    @Override
    public Message describe(BigDecimal position) {
        return timing.describe(position);
    }
}

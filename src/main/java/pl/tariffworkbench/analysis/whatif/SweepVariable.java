package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.SweepPlan;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Something that a sweep or a goal seek can vary. Its positions are as {@link SweepPlan} describes the ends of a range.
 *
 * @param unit of its positions
 * @param current its value in the first variant that has it
 * @param isRelative whether its positions are percentages of change
 */
public record SweepVariable(
        WhatIfVariable variable,
        Phrase label,
        Unit unit,
        BigDecimal current,
        boolean isRelative,
        Supplier<AllowedSweepPositions> scaleFinder,
        Setter setter) {

    /** Puts the variable at a position. A variant that lacks the variable stays as it is. */
    @FunctionalInterface
    public interface Setter {
        WhatIfVariant set(WhatIfVariant variant, BigDecimal position);
    }

    /** Several numbers that move together, by a percentage. */
    static SweepVariable relative(WhatIfVariable variable, Phrase label, Setter setter) {
        return new SweepVariable(
                variable,
                label,
                Unit.PERCENT,
                BigDecimal.ZERO,
                true,
                () -> AllowedSweepPositions.Smooth.PERCENT,
                setter);
    }

    /** The positions that the tariff allows. Finding them may take a few trial calculations. */
    public AllowedSweepPositions scale() {
        return scaleFinder.get();
    }

    public WhatIfVariant applyAt(WhatIfVariant variant, BigDecimal position) {
        return setter.set(variant, position);
    }

    OutcomeNetAndFindings priceAt(WhatIfVariant variant, BigDecimal position, Calculator calculator) {
        return applyAt(variant, position).price(calculator).withoutLines();
    }

    /** For a timing variable, also applies the function to each item that it moves, such as to renew its indexation. */
    public SweepVariable withAfterNewDates(UnaryOperator<Item> afterNewDates) {
        if (!(variable instanceof WhatIfVariable.Timing)) {
            return this;
        }
        return new SweepVariable(variable, label, unit, current, isRelative, scaleFinder, (variant, position) -> {
            WhatIfVariant moved = applyAt(variant, position);
            return moved.withInputs(afterNewDates.apply(moved.item()).inputs());
        });
    }

    public Message describe(BigDecimal position) {
        if (variable == WhatIfVariable.Timing.START) {
            return Message.of("core.itself", SweepPlan.dayAt(position));
        }
        return isRelative
                ? ComparisonWording.percent(position)
                : Message.of("core.itself", Quantity.of(position, unit));
    }
}

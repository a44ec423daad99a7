package pl.tariffworkbench.analysis.whatif;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/** A variable of one study. Its positions are as {@link SweepPlan} describes the ends of a range. */
public interface SweepVariable {
    WhatIfVariable variable();

    Phrase label();

    /** Of its positions. */
    Unit unit();

    /** Where it stands in the first variant that has it. */
    BigDecimal current();

    /** The positions that the tariff allows. Finding them may take a few trial calculations. */
    SweepScale scale();

    /** A variant that lacks the variable stays as it is. */
    WhatIfVariant applyAt(WhatIfVariant variant, BigDecimal position);

    /** The same variable, which also passes each item whose dates it has changed through the function. */
    default SweepVariable withAfterNewDates(UnaryOperator<Item> afterNewDates) {
        return variable() instanceof WhatIfVariable.Timing ? new RedatedVariable(this, afterNewDates) : this;
    }

    /** Whether its positions are percentages of change. */
    default boolean isRelative() {
        return false;
    }

    default Message describe(BigDecimal position) {
        return isRelative()
                ? FigureCatalogue.signedPercent(position)
                : Message.of("core.itself", Quantity.of(position, unit()));
    }
}

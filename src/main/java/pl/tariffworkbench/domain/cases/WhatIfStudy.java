package pl.tariffworkbench.domain.cases;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.Rational;

/**
 * An item's saved what-if: its scenarios, sweep and tornado setting. The item itself is their baseline.
 *
 * @param sweep null until the user has set one up
 * @param swing the percentage by which the tornado moves each variable, down and up
 */
public record WhatIfStudy(
        List<ItemScenario> scenarios, @Nullable SweepPlan sweep, int swing) {
    public static final int MOST_SCENARIOS = 3;
    public static final int WIDEST_SWING = 100;
    public static final WhatIfStudy NONE = new WhatIfStudy(List.of(), null, 10);

    public WhatIfStudy {
        scenarios = List.copyOf(scenarios);
    }

    /** A number as a count of points, days or percent; empty unless it is whole and within the bounds. */
    public static Optional<Integer> count(BigDecimal number, int least, int most) {
        boolean withinBounds =
                number.compareTo(BigDecimal.valueOf(least)) >= 0 && number.compareTo(BigDecimal.valueOf(most)) <= 0;
        return withinBounds && Rational.of(number).fitsIn(0) ? Optional.of(number.intValueExact()) : Optional.empty();
    }

    public WhatIfStudy withScenarios(List<ItemScenario> newScenarios) {
        return new WhatIfStudy(newScenarios, sweep, swing);
    }

    public WhatIfStudy withSweep(SweepPlan newSweep) {
        return new WhatIfStudy(scenarios, newSweep, swing);
    }

    public WhatIfStudy withSwing(int newSwing) {
        return new WhatIfStudy(scenarios, sweep, newSwing);
    }
}

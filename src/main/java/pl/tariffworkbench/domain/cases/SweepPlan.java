package pl.tariffworkbench.domain.cases;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The variable and the range of a sweep. An end that is null is chosen around the variable's present value.
 *
 * <p>The ends are values of the variable; percentages where it stands for several numbers; and days, as
 * {@link #positionOf} counts them, for the start date.
 *
 * @param points the most positions to price
 */
public record SweepPlan(
        WhatIfVariable variable,
        @Nullable BigDecimal from,
        @Nullable BigDecimal to,
        int points) {
    public static final int FEWEST_POINTS = 2;
    public static final int MOST_POINTS = 1000;
    public static final int USUAL_POINTS = 41;

    public static SweepPlan around(WhatIfVariable variable, int points) {
        return new SweepPlan(variable, null, null, points);
    }

    public static BigDecimal positionOf(LocalDate day) {
        return BigDecimal.valueOf(day.toEpochDay());
    }

    public static LocalDate dayAt(BigDecimal position) {
        return LocalDate.ofEpochDay(position.longValue());
    }

    public SweepPlan withFrom(@Nullable BigDecimal newFrom) {
        return new SweepPlan(variable, newFrom, to, points);
    }

    public SweepPlan withTo(@Nullable BigDecimal newTo) {
        return new SweepPlan(variable, from, newTo, points);
    }

    public SweepPlan withPoints(int newPoints) {
        return new SweepPlan(variable, from, to, newPoints);
    }
}

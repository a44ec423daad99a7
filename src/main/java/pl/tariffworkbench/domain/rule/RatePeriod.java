package pl.tariffworkbench.domain.rule;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.Inputs;

/**
 * Gas days under one set of rates.
 *
 * @param factor multiplies the version's rates; null where they stand as published
 * @param change the row of the item's changes that set these rates, if one did
 */
public record RatePeriod(
        DayRange days,
        Figures tariff,
        @Nullable Input factor,
        @Nullable Inputs change) {

    /** A rate of this period's version, times the factor if there is one. */
    public Term indexed(Term rate) {
        return factor == null ? rate : rate.times(factor);
    }

    /** Whether the same version and the same change hold in both. */
    public boolean hasSameRatesAs(RatePeriod other) {
        return Objects.equals(change, other.change)
                && tariff.version().id().equals(other.tariff.version().id());
    }

    RatePeriod limitedTo(DayRange fewerDays) {
        return new RatePeriod(fewerDays, tariff, factor, change);
    }
}

package pl.tariffworkbench.io.series;

import java.math.BigDecimal;
import java.math.RoundingMode;
import pl.tariffworkbench.domain.calendar.DayRange;

/**
 * The sum, peak and count of the values in one gas day or gas month.
 *
 * @param count how many hours or days have a value
 * @param expected how many hours or days the period has
 */
public record GasPeriodSummary(DayRange days, BigDecimal sum, BigDecimal peak, int count, long expected) {

    private static final int PLACES_OF_MEAN = 4;

    public boolean isComplete() {
        return count == expected;
    }

    public BigDecimal mean() {
        return count == 1
                ? sum
                : sum.divide(BigDecimal.valueOf(count), Math.max(PLACES_OF_MEAN, sum.scale()), RoundingMode.HALF_UP);
    }
}

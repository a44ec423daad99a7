package pl.tariffworkbench.io.series.subtotal;

import java.math.BigDecimal;
import java.util.Collection;

/**
 * The sum of some rows' numbers.
 *
 * @param parts how many of them are not zero
 */
record SumOfReadings(BigDecimal value, int parts) {

    static final SumOfReadings NONE = new SumOfReadings(BigDecimal.ZERO, 0);

    /** The largest share of a sum that is put down to rounding. */
    private static final BigDecimal LARGEST_ROUNDING = new BigDecimal("0.01");

    private static final BigDecimal HALF = new BigDecimal("0.5");

    static SumOfReadings of(BigDecimal number) {
        return new SumOfReadings(number, number.signum() == 0 ? 0 : 1);
    }

    static SumOfReadings of(Collection<SubtotalCandidateRow> rows) {
        return rows.stream().map(SubtotalCandidateRow::sum).reduce(NONE, SumOfReadings::plus);
    }

    SumOfReadings plus(SumOfReadings other) {
        return new SumOfReadings(value.add(other.value), parts + other.parts);
    }

    SumOfReadings minus(SumOfReadings other) {
        return new SumOfReadings(value.subtract(other.value), parts - other.parts);
    }

    /** Allows for rounding, since the stated total and each of its parts may have been rounded separately. */
    boolean roughlyEquals(BigDecimal stated) {
        BigDecimal rounding = value.ulp()
                .multiply(BigDecimal.valueOf(parts))
                .add(stated.ulp())
                .multiply(HALF)
                .min(value.abs().multiply(LARGEST_ROUNDING));
        return value.subtract(stated).abs().compareTo(rounding) <= 0;
    }
}

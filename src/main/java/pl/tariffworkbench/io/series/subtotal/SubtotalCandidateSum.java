package pl.tariffworkbench.io.series.subtotal;

import java.math.BigDecimal;
import java.util.Collection;

/**
 * The sum of some rows' numbers.
 *
 * @param parts how many of them are not zero
 */
record SubtotalCandidateSum(BigDecimal value, int parts) {

    static final SubtotalCandidateSum NONE = new SubtotalCandidateSum(BigDecimal.ZERO, 0);

    /** The largest share of a sum that is put down to rounding. */
    private static final BigDecimal LARGEST_ROUNDING = new BigDecimal("0.01");

    private static final BigDecimal HALF = new BigDecimal("0.5");

    static SubtotalCandidateSum of(BigDecimal number) {
        return new SubtotalCandidateSum(number, number.signum() == 0 ? 0 : 1);
    }

    static SubtotalCandidateSum of(Collection<SeriesSubtotalCandidateRow> rows) {
        return rows.stream().map(SeriesSubtotalCandidateRow::sum).reduce(NONE, SubtotalCandidateSum::plus);
    }

    SubtotalCandidateSum plus(SubtotalCandidateSum other) {
        return new SubtotalCandidateSum(value.add(other.value), parts + other.parts);
    }

    SubtotalCandidateSum minus(SubtotalCandidateSum other) {
        return new SubtotalCandidateSum(value.subtract(other.value), parts - other.parts);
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

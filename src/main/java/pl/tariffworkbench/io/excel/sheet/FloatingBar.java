package pl.tariffworkbench.io.excel.sheet;

import java.math.BigDecimal;
import java.util.List;

/**
 * A bar from one number to another, as in a waterfall.
 *
 * @param total whether it stands for the sum of the others
 */
public record FloatingBar(String label, BigDecimal from, BigDecimal to, boolean total) {
    /** A chart's series need titles, so the {@link #parts} are numbered. */
    public static final List<String> PART_TITLES = List.of("1", "2", "3", "4", "5", "6");

    /**
     * Excel stacks each side of zero on its own, so a bar is drawn as an unseen base, a rise above and below zero, a fall
     * above and below zero, and a total.
     */
    public List<BigDecimal> parts() {
        BigDecimal low = from.min(to);
        BigDecimal high = from.max(to);
        BigDecimal zero = BigDecimal.ZERO;
        BigDecimal base = low.max(zero).add(high.min(zero));
        BigDecimal above = high.max(zero).subtract(low.max(zero));
        BigDecimal below = low.min(zero).subtract(high.min(zero));
        if (total) {
            return List.of(zero, zero, zero, zero, zero, to);
        }
        return to.compareTo(from) > 0
                ? List.of(base, above, below, zero, zero, zero)
                : List.of(base, zero, zero, above, below, zero);
    }
}

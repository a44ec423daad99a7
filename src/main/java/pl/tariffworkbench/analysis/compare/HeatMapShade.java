package pl.tariffworkbench.analysis.compare;

import java.math.BigDecimal;
import java.util.List;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Rational;

/** The shades of the heat map, the same on screen and in the workbook. */
public final class HeatMapShade {

    /** A change takes the shade of the highest of these percentages that it exceeds. */
    public static final List<BigDecimal> THRESHOLDS =
            List.of(BigDecimal.ZERO, BigDecimal.valueOf(5), BigDecimal.valueOf(20));

    private HeatMapShade() {}

    /** From −3 for the steepest falls to 3 for the steepest rises. A change from zero counts as steep. */
    public static int of(BeforeAfter beforeAfter) {
        int level = beforeAfter
                .percent()
                .map(percent ->
                        Lists.count(THRESHOLDS, threshold -> percent.abs().compareTo(Rational.of(threshold)) > 0))
                .orElse(THRESHOLDS.size());
        return beforeAfter.direction() * level;
    }
}

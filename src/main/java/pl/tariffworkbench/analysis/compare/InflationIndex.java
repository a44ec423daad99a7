package pl.tariffworkbench.analysis.compare;

import java.math.BigDecimal;
import java.util.List;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The general price level under each version. The levels may have any common base.
 *
 * @param levels above zero, in the order of the versions; none where the user gave no index
 */
public record InflationIndex(List<BigDecimal> levels) {
    public static final InflationIndex NONE = new InflationIndex(List.of());
    public static final NumberFieldKind LEVEL = NumberFieldKind.positive("P", Unit.NONE);

    public InflationIndex {
        levels = List.copyOf(levels);
    }

    public boolean isGiven() {
        return !levels.isEmpty();
    }

    /** An amount under one version, in the prices of the first. */
    Rational deflate(Rational amount, int version) {
        return amount.times(Rational.of(levels.get(0))).dividedBy(Rational.of(levels.get(version)));
    }
}

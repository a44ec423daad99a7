package pl.tariffworkbench.domain.calculation;

import java.math.RoundingMode;
import pl.tariffworkbench.domain.value.Coded;

/** The three roundings that tariffs use. They match Excel's ROUND, ROUNDDOWN and ROUNDUP. */
public enum Rounding implements Coded {
    NEAREST(RoundingMode.HALF_UP),
    DOWN(RoundingMode.DOWN),
    UP(RoundingMode.UP);

    private final RoundingMode mode;

    Rounding(RoundingMode mode) {
        this.mode = mode;
    }

    RoundingMode mode() {
        return mode;
    }
}

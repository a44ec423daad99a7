package pl.tariffworkbench.domain.calculation;

import java.math.RoundingMode;
import pl.tariffworkbench.domain.value.CodedEnum;

/** The three roundings that tariffs use. They match Excel's ROUND, ROUNDDOWN and ROUNDUP. */
public enum Rounding implements CodedEnum {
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

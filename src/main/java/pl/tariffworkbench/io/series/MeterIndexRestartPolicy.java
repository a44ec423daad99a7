package pl.tariffworkbench.io.series;

import pl.tariffworkbench.domain.value.CodedEnum;

/** How to count the gas between two readings if the meter index restarted and the old meter has no final reading. */
public enum MeterIndexRestartPolicy implements CodedEnum {
    /** Nothing is counted. */
    SKIP,
    /** The new index began at zero, so its first reading counts. */
    FROM_ZERO,
    /** The same meter ran out of digits. */
    ROLLOVER
}

package pl.tariffworkbench.io.series;

import pl.tariffworkbench.domain.value.CodedEnum;

/** What was taken between two readings across which a meter index began anew, if neither closes the old meter. */
public enum MeterIndexRestartPolicy implements CodedEnum {
    /** Nothing is counted. */
    SKIP,
    /** The new index began at zero, so its first reading counts. */
    FROM_ZERO,
    /** The same meter ran out of digits. */
    ROLLOVER
}

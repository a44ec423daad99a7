package pl.tariffworkbench.io.series.layout;

import pl.tariffworkbench.domain.value.CodedEnum;

/** What the numbers of a column are. */
public enum MeterValueKind implements CodedEnum {
    /** Each row has the amount of its own hour, day or period. */
    AMOUNT,
    /** A meter's index, of which only the differences count. */
    INDEX,
    /** A sum that begins at zero, so that the first row counts too. */
    RUNNING_TOTAL
}

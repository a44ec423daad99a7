package pl.tariffworkbench.io.series.layout;

import pl.tariffworkbench.domain.value.CodedEnum;

/** Whether a column holds amounts, a meter index or a running total. */
public enum MeterValueKind implements CodedEnum {
    /** Each row has the amount of its own hour, day or period. */
    AMOUNT,
    /** A meter's index, of which only the differences count. */
    INDEX,
    /** A sum that begins at zero, so that the first row counts too. */
    RUNNING_TOTAL
}

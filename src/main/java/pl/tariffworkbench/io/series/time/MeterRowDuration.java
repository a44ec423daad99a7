package pl.tariffworkbench.io.series.time;

import pl.tariffworkbench.domain.value.CodedEnum;

/** The time that a row covers, where the rows are dated more than a day apart. */
public enum MeterRowDuration implements CodedEnum {
    DAY,
    MONTH,
    SINCE_PREVIOUS,
    UNTIL_NEXT
}

package pl.tariffworkbench.io.series.time;

import pl.tariffworkbench.domain.value.CodedEnum;

/** The time that one value of a series covers, once shorter rows are added up to hours. */
public enum SeriesResolution implements CodedEnum {
    HOUR,
    DAY,
    /** Months or other runs of days. Each one's amount is shared evenly among its gas days. */
    PERIOD
}

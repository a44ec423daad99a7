package pl.tariffworkbench.io.series.time;

import pl.tariffworkbench.domain.value.CodedEnum;

/** Whether a row's timestamp marks the beginning or the end of its time. The question about it is called "marking". */
public enum TimestampMeaning implements CodedEnum {
    BEGINNING,
    ENDING,
    /** Hours are numbered from 1 within each gas day. */
    GAS_DAY_HOUR
}

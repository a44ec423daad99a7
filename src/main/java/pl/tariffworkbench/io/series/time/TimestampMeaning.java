package pl.tariffworkbench.io.series.time;

import pl.tariffworkbench.domain.value.CodedEnum;

/** Which time a row's stamp stands for. */
public enum TimestampMeaning implements CodedEnum {
    BEGINNING,
    ENDING,
    /** Hours are numbered from 1 within each gas day. */
    GAS_DAY_HOUR
}

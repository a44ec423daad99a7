package pl.tariffworkbench.io.series;

import pl.tariffworkbench.domain.value.CodedEnum;

/** Whether a meter's multiplier is still to be applied. Some systems export the index already multiplied. */
public enum MeterMultiplierPolicy implements CodedEnum {
    APPLY,
    IGNORE
}

package pl.tariffworkbench.domain.distribution;

import pl.tariffworkbench.domain.value.CodedEnum;

/** The types of gas that have separate rates. The code names a row or a column in its tables. */
public enum GasType implements CodedEnum {
    HIGH_METHANE,
    NITROGEN_RICH
}

package pl.tariffworkbench.domain.distribution;

import pl.tariffworkbench.domain.value.CodedEnum;

/** The gases that the tariff prices apart. The code names a row or a column in its tables. */
public enum GasType implements CodedEnum {
    HIGH_METHANE,
    NITROGEN_RICH
}

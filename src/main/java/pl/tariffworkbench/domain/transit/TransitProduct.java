package pl.tariffworkbench.domain.transit;

import pl.tariffworkbench.domain.value.CodedEnum;

/** How long capacity is booked for (2.20, 4.4.1). */
public enum TransitProduct implements CodedEnum {
    LONG,
    QUARTER,
    MONTH,
    DAY,
    WITHIN_DAY
}

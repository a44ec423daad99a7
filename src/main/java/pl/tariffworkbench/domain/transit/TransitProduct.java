package pl.tariffworkbench.domain.transit;

import pl.tariffworkbench.domain.value.Coded;

/** How long capacity is booked for (2.20, 4.4.1). */
public enum TransitProduct implements Coded {
    LONG,
    QUARTER,
    MONTH,
    DAY,
    WITHIN_DAY
}

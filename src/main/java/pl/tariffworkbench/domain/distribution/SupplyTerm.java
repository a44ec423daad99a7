package pl.tariffworkbench.domain.distribution;

import pl.tariffworkbench.domain.value.Coded;

/** The length of a distribution contract. */
public enum SupplyTerm implements Coded {
    /** Any period, as a part of a running contract. */
    LONG,
    MONTHLY,
    DAILY
}

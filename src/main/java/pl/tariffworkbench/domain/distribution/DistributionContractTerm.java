package pl.tariffworkbench.domain.distribution;

import pl.tariffworkbench.domain.value.CodedEnum;

/** The length of a distribution contract. */
public enum DistributionContractTerm implements CodedEnum {
    /** Any period, as a part of a running contract. */
    LONG,
    MONTHLY,
    DAILY
}

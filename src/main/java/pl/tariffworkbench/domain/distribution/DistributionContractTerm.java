package pl.tariffworkbench.domain.distribution;

import pl.tariffworkbench.domain.value.CodedEnum;

/** The length of a distribution contract. */
public enum DistributionContractTerm implements CodedEnum {
    /** A contract of a year or longer. Any period of it may be billed. */
    LONG,
    MONTHLY,
    DAILY
}

package pl.tariffworkbench.domain.distribution;

import pl.tariffworkbench.domain.value.CodedEnum;

/** A tariff group. Rules tell groups apart by their kind and their bands, never by their names. */
public record DistributionGroup(String id, Category category, GasType gas) {

    public enum Category implements CodedEnum {
        /** Pays its fixed fee by the month (4.3.3). */
        SMALL,
        /** Pays its fixed fee for capacity and hours (4.3.4). */
        LARGE,
        /** Pays the variable fee alone (tariff regulation, § 21(6)). */
        PREPAID,
        /** Regasification of LNG (13.3.1). */
        REGASIFICATION
    }

    public boolean isSmall() {
        return category == Category.SMALL || isPrepaid();
    }

    boolean isPrepaid() {
        return category == Category.PREPAID;
    }

    boolean isRegasification() {
        return category == Category.REGASIFICATION;
    }

    /** Part B of the tariff repeats many clauses of part A under numbers of its own. */
    String clause(String ofDistribution, String ofRegasification) {
        return isRegasification() ? ofRegasification : ofDistribution;
    }
}

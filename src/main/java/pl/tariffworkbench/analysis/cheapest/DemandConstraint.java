package pl.tariffworkbench.analysis.cheapest;

/**
 * A condition that holds on each of some days: the lots in force supply the demand of one kind.
 *
 * <p>With a bundle size, it is that condition's mixed-integer rounding, which whole counts obey and fractions may not.
 * If 14 MWh/h are needed and a package gives 1.136, it takes 13 packages, or 12 and 0.368 from elsewhere: never 12.32.
 *
 * @param bundle in steps; zero for the plain condition
 */
record DemandConstraint(DayOffsets days, int kind, double demand, double bundle) {
    boolean isPlain() {
        return bundle == 0;
    }

    DemandConstraint on(DayOffsets otherDays) {
        return new DemandConstraint(otherDays, kind, demand, bundle);
    }

    double floor() {
        return isPlain() ? demand : Math.ceil(demand / bundle);
    }

    /** What a lot gives towards the floor on a day when it is in force. */
    double given(ProductQuantity lot) {
        return isPlain() ? lot.amount(kind) : lot.count() * roundedShare(lot.product());
    }

    /** For a rounded condition, what one of a product counts for. */
    double roundedShare(Product product) {
        double remainder = demand - (floor() - 1) * bundle;
        double most = product.supply(kind).most();
        double whole = Math.floor(most / bundle);
        return Math.min(floor(), whole + Math.min(most - whole * bundle, remainder) / remainder);
    }
}

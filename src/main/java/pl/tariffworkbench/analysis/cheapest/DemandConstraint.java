package pl.tariffworkbench.analysis.cheapest;

/**
 * A constraint that holds on each of some days: the quantities in force supply the demand of one kind.
 *
 * <p>With a bundle size, it is that constraint's mixed-integer rounding, which whole counts obey and fractions may not.
 * If 14 MWh/h are needed and a package gives 1.136, it takes 13 packages, or 12 and 0.368 from elsewhere: never 12.32.
 *
 * @param bundle in steps; zero for the plain constraint
 */
record DemandConstraint(DayIndexRange days, int kind, double demand, double bundle) {
    boolean isPlain() {
        return bundle == 0;
    }

    DemandConstraint on(DayIndexRange otherDays) {
        return new DemandConstraint(otherDays, kind, demand, bundle);
    }

    DemandConstraint roundedFor(BookableProduct product) {
        return new DemandConstraint(days, kind, demand, product.content(kind).most());
    }

    double lowerBound() {
        return isPlain() ? demand : Math.ceil(demand / bundle);
    }

    /** A product quantity's term on the left-hand side, on a day when it is in force. */
    double contribution(ProductQuantity quantity) {
        return isPlain() ? quantity.amount(kind) : quantity.count() * roundedShare(quantity.product());
    }

    /** The coefficient of one unit of a product in a rounded constraint. */
    double roundedShare(BookableProduct product) {
        double remainder = demand - (lowerBound() - 1) * bundle;
        double most = product.content(kind).most();
        double whole = Math.floor(most / bundle);
        return Math.min(lowerBound(), whole + Math.min(most - whole * bundle, remainder) / remainder);
    }
}

package pl.tariffworkbench.analysis.cheapest;

import java.util.List;
import java.util.stream.Stream;

/** A branch of the search: {@code sign × measure ≥ floor}. */
record BranchConstraint(BranchingVariable measure, int sign, double floor) {
    static BranchConstraint atLeast(BranchingVariable measure, double least) {
        return new BranchConstraint(measure, 1, least);
    }

    static BranchConstraint atMost(BranchingVariable measure, double most) {
        return new BranchConstraint(measure, -1, -most);
    }

    double given(ProductQuantity lot) {
        return sign * measure.of(lot);
    }

    /** The limits with this one, which takes the place of any looser one like it. */
    List<BranchConstraint> addedTo(List<BranchConstraint> limits) {
        return Stream.concat(
                        limits.stream().filter(other -> other.sign != sign || !other.measure.equals(measure)),
                        Stream.of(this))
                .toList();
    }
}

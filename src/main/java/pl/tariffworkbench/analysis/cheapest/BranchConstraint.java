package pl.tariffworkbench.analysis.cheapest;

import java.util.List;
import java.util.stream.Stream;

/** A branch of the search: {@code sign × variable ≥ lowerBound}. */
record BranchConstraint(BranchingVariable variable, int sign, double lowerBound) {
    static BranchConstraint atLeast(BranchingVariable variable, double least) {
        return new BranchConstraint(variable, 1, least);
    }

    static BranchConstraint atMost(BranchingVariable variable, double most) {
        return new BranchConstraint(variable, -1, -most);
    }

    double contribution(ProductQuantity quantity) {
        return sign * variable.of(quantity);
    }

    /** The branches with this one, which takes the place of any looser one like it. */
    List<BranchConstraint> addedTo(List<BranchConstraint> branches) {
        return Stream.concat(
                        branches.stream().filter(other -> other.sign != sign || !other.variable.equals(variable)),
                        Stream.of(this))
                .toList();
    }
}

package pl.tariffworkbench.analysis.cheapest;

import java.util.List;
import pl.tariffworkbench.domain.value.Lists;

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

    /** Adds this branch, dropping any earlier bound on the same variable in the same direction. */
    List<BranchConstraint> addedTo(List<BranchConstraint> branches) {
        return Lists.plus(
                Lists.without(branches, other -> other.sign == sign && other.variable.equals(variable)), this);
    }
}

package pl.tariffworkbench.analysis.cheapest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;

/** Looks for a cheaper cover than a known one, until none can exist or the effort is spent. */
final class BranchAndBound {
    /** Half a grosz: a branch that cannot save more is not followed. */
    static final double NEGLIGIBLE = 0.005;

    private static final int TIGHTENINGS = 3;

    /** The cost of leaving the whole demand unmet, in known covers. */
    private static final int PENALTY = 100;

    private final RemainingDemand demand;
    private final WorkBudget effort;
    private final LinearRelaxation relaxation;
    private final Optional<LinearRelaxation.Solution> root;
    private final Queue<LinearRelaxation.Solution> open =
            new PriorityQueue<>(Comparator.comparingDouble(LinearRelaxation.Solution::cost));
    private List<Product> products;
    private List<ProductQuantity> best;

    /** The lowest floor of the branches that were given up. */
    private double unexplored = Double.POSITIVE_INFINITY;

    BranchAndBound(List<Product> products, RemainingDemand demand, List<ProductQuantity> known, WorkBudget effort) {
        this.products = products;
        this.demand = demand;
        this.effort = effort;
        this.best = known;
        this.relaxation = new LinearRelaxation(demand, PENALTY * (1 + ProductQuantity.cost(known)), effort);
        this.root = solveRoot();
        root.ifPresentOrElse(open::add, () -> unexplored = 0);
    }

    List<ProductQuantity> best() {
        return best;
    }

    /** No cover costs less. */
    double floor() {
        return Math.min(
                Math.min(ProductQuantity.cost(best), unexplored),
                open.isEmpty() ? unexplored : open.element().cost());
    }

    /** Takes the most promising branch down to a cover, again and again. */
    void search() {
        while (!open.isEmpty() && isPromising(open.element())) {
            Optional<LinearRelaxation.Solution> node = Optional.of(open.remove());
            while (node.isPresent()) {
                offer(roundedUp(node.get().lots()));
                if (effort.isSpent()) {
                    open.add(node.get());
                    return;
                }
                node = descend(node.get());
            }
        }
    }

    /** Keeps the lots if they are a cheaper cover. Products that could then only make it dearer are dropped. */
    private void offer(List<ProductQuantity> lots) {
        if (ProductQuantity.cost(lots) < ProductQuantity.cost(best) - NEGLIGIBLE
                && demand.less(lots).isMet()) {
            best = lots;
            root.ifPresent(relaxed -> {
                double room = ProductQuantity.cost(best) - relaxed.cost();
                products = products.stream()
                        .filter(product -> relaxed.worth().loss(relaxed.worth().bestOne(product)) <= room)
                        .toList();
            });
        }
    }

    private Optional<LinearRelaxation.Solution> solveRoot() {
        List<ProductQuantity> columns = best.stream()
                .map(lot -> ProductQuantity.of(
                        lot.product(), 1, kind -> lot.product().supply(kind).most()))
                .toList();
        Optional<LinearRelaxation.Solution> solved = relaxation.solve(products, columns, List.of());
        for (int round = 0; round < TIGHTENINGS && solved.isPresent() && relaxation.tighten(solved.get()); round++) {
            Optional<LinearRelaxation.Solution> looser = solved;
            solved = relaxation
                    .solve(products, looser.get().columns(), List.of())
                    .or(() -> looser);
        }
        return solved;
    }

    /** Splits a node, and gives the cheaper side to go on with. */
    private Optional<LinearRelaxation.Solution> descend(LinearRelaxation.Solution node) {
        Optional<BranchingVariable> fractional = BranchingVariable.mostFractional(node.lots());
        if (fractional.isEmpty()) {
            if (isPromising(node)) {
                unexplored = Math.min(unexplored, node.cost());
            }
            return Optional.empty();
        }
        BranchingVariable measure = fractional.get();
        double below = Math.floor(measure.of(node.lots()));
        // A side for each core. Neither sees the other, so the answer does not depend on which ends first.
        List<Optional<LinearRelaxation.Solution>> solved = Stream.of(
                        BranchConstraint.atMost(measure, below), BranchConstraint.atLeast(measure, below + 1))
                .parallel()
                .map(limit -> relaxation.solve(products, node.columns(), limit.addedTo(node.limits())))
                .toList();

        List<LinearRelaxation.Solution> sides = new ArrayList<>();
        for (Optional<LinearRelaxation.Solution> side : solved) {
            side.ifPresentOrElse(sides::add, () -> unexplored = Math.min(unexplored, node.cost()));
        }
        sides.removeIf(side -> !isPromising(side));
        sides.sort(Comparator.comparingDouble(LinearRelaxation.Solution::cost));
        sides.stream().skip(1).forEach(open::add);
        return sides.stream().findFirst();
    }

    private boolean isPromising(LinearRelaxation.Solution node) {
        return node.cost() < ProductQuantity.cost(best) - NEGLIGIBLE;
    }

    private static List<ProductQuantity> roundedUp(List<ProductQuantity> lots) {
        return lots.stream()
                .map(lot -> ProductQuantity.whole(lot.product(), lot.count(), lot::amount))
                .filter(lot -> lot.count() > 0)
                .toList();
    }
}

package pl.tariffworkbench.analysis.cheapest;

import static pl.tariffworkbench.analysis.cheapest.ProductQuantity.totalCost;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.cheapest.LinearRelaxation.Solution;
import pl.tariffworkbench.domain.value.Lists;

/** Looks for a cheaper solution than a known one, until none can exist or the work budget is spent. */
final class BranchAndBound {
    /** Half a grosz: a branch that cannot save more is not followed. */
    static final double NEGLIGIBLE = 0.005;

    private static final int TIGHTENINGS = 3;

    /** The cost of leaving the whole demand unmet, in multiples of the known solution's cost. */
    private static final int PENALTY = 100;

    private final RemainingDemand demand;
    private final SearchWorkBudget budget;
    private final LinearRelaxation relaxation;
    private final Optional<Solution> root;
    private final Queue<Solution> open = new PriorityQueue<>(Comparator.comparingDouble(Solution::cost));
    private List<BookableProduct> products;
    private List<ProductQuantity> best;

    /** The lowest lower bound of the branches that were given up. */
    private double unexplored = Double.POSITIVE_INFINITY;

    BranchAndBound(
            List<BookableProduct> products,
            RemainingDemand demand,
            List<ProductQuantity> known,
            SearchWorkBudget budget) {
        this.products = products;
        this.demand = demand;
        this.budget = budget;
        this.best = known;
        this.relaxation = new LinearRelaxation(demand, PENALTY * (1 + totalCost(known)), budget);
        this.root = solveRoot();
        root.ifPresentOrElse(open::add, () -> unexplored = 0);
    }

    /** No solution costs less. */
    double lowerBound() {
        return Math.min(
                Math.min(totalCost(best), unexplored),
                open.isEmpty() ? unexplored : open.element().cost());
    }

    /**
     * Descends from the open node with the lowest bound to an integer solution, until no node is promising. Returns the
     * best solution.
     */
    List<ProductQuantity> search() {
        while (!open.isEmpty() && isPromising(open.element())) {
            Optional<Solution> node = Optional.of(open.remove());
            while (node.isPresent()) {
                keepIfCheaper(roundedUp(node.get().quantities()));
                if (budget.isSpent()) {
                    open.add(node.get());
                    return best;
                }
                node = descend(node.get());
            }
        }
        return best;
    }

    /** Keeps the quantities if they are a cheaper solution. Products that could then only make it dearer are dropped. */
    private void keepIfCheaper(List<ProductQuantity> quantities) {
        if (totalCost(quantities) < totalCost(best) - NEGLIGIBLE
                && demand.less(quantities).isMet()) {
            best = quantities;
            root.ifPresent(relaxed -> {
                double room = totalCost(best) - relaxed.cost();
                DualPrices duals = relaxed.duals();
                products = Lists.without(products, product -> duals.reducedCost(duals.bestColumn(product)) > room);
            });
        }
    }

    private Optional<Solution> solveRoot() {
        List<ProductQuantity> columns = best.stream()
                .map(ProductQuantity::product)
                .map(product -> ProductQuantity.of(
                        product, 1, kind -> product.content(kind).most()))
                .toList();
        Optional<Solution> solved = relaxation.solve(products, columns, List.of());
        for (int round = 0; round < TIGHTENINGS && solved.isPresent() && relaxation.tighten(solved.get()); round++) {
            Optional<Solution> looser = solved;
            solved = relaxation
                    .solve(products, looser.get().columns(), List.of())
                    .or(() -> looser);
        }
        return solved;
    }

    /** Splits a node in two, queues the dearer side, and returns the cheaper one. */
    private Optional<Solution> descend(Solution node) {
        Optional<BranchingVariable> fractional = BranchingVariable.mostFractional(node.quantities());
        if (fractional.isEmpty()) {
            if (isPromising(node)) {
                unexplored = Math.min(unexplored, node.cost());
            }
            return Optional.empty();
        }
        BranchingVariable variable = fractional.get();
        double below = Math.floor(variable.of(node.quantities()));
        // A side for each core. Neither sees the other, so the answer does not depend on which ends first.
        List<Optional<Solution>> solved = Stream.of(
                        BranchConstraint.atMost(variable, below), BranchConstraint.atLeast(variable, below + 1))
                .parallel()
                .map(branch -> relaxation.solve(products, node.columns(), branch.addedTo(node.branches())))
                .toList();

        List<Solution> sides = new ArrayList<>();
        for (Optional<Solution> side : solved) {
            side.ifPresentOrElse(sides::add, () -> unexplored = Math.min(unexplored, node.cost()));
        }
        sides.removeIf(side -> !isPromising(side));
        sides.sort(Comparator.comparingDouble(Solution::cost));
        sides.stream().skip(1).forEach(open::add);
        return sides.stream().findFirst();
    }

    private boolean isPromising(Solution node) {
        return node.cost() < totalCost(best) - NEGLIGIBLE;
    }

    private static List<ProductQuantity> roundedUp(List<ProductQuantity> quantities) {
        return quantities.stream()
                .map(quantity -> ProductQuantity.whole(quantity.product(), quantity.count(), quantity::amount))
                .filter(quantity -> quantity.count() > 0)
                .toList();
    }
}

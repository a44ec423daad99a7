package pl.tariffworkbench.analysis.cheapest;

import static pl.tariffworkbench.analysis.cheapest.RemainingDemand.NOISE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cheapest solution if products could be booked in fractions: a lower bound on every real one.
 *
 * <p>A year offers thousands of products, and few are of use. So the programme starts with a few columns, and takes in
 * others while any would lower its cost (column generation). Days that its columns do not tell apart share one row.
 */
final class LinearRelaxation {
    /**
     * A solved relaxation.
     *
     * @param columns those worth starting from when a branch is added
     */
    record Solution(
            double cost,
            List<ProductQuantity> quantities,
            List<BranchConstraint> branches,
            List<ProductQuantity> columns,
            DualPrices duals) {}

    private record Gain(ProductQuantity column, double share) {}

    private static final int MOST_ROUNDS = 60;
    private static final int MOST_ROWS = 700;

    /** In bundles. A rounded constraint that is missed by less is not worth its row. */
    private static final double LEAST_SHORTFALL = 1e-3;

    /** A column enters if its reduced cost is below zero by more than this share of its cost. */
    private static final double LEAST_GAIN = 1e-9;

    /** A column stays for the next node while its reduced cost is at most this share of its cost. */
    private static final double MOST_KEPT_REDUCED_COST = 0.1;

    /** The work of setting up a programme, and of pricing a product, in multiplications. */
    private static final long WORK_OF_PROGRAMME = 50_000;

    private static final long WORK_OF_PRODUCT = 100;

    private final RemainingDemand demand;
    private final double penalty;
    private final SearchWorkBudget budget;
    private final List<DemandConstraint> constraints = new ArrayList<>();

    /** The penalty is the cost of a column that meets every constraint, so that no programme is without a solution. */
    LinearRelaxation(RemainingDemand demand, double penalty, SearchWorkBudget budget) {
        this.demand = demand;
        this.penalty = penalty;
        this.budget = budget;
        for (int kind = 0; kind < BookingIncrements.KINDS; kind++) {
            for (DayIndexRange level : demand.levels(kind)) {
                constraints.add(new DemandConstraint(level, kind, demand.on(level.first(), kind), 0));
            }
        }
    }

    /** Empty if the programme grows too large, or the solver fails on it. */
    Optional<Solution> solve(
            List<BookableProduct> products, List<ProductQuantity> firstColumns, List<BranchConstraint> branches) {
        Set<ProductQuantity> columns = new LinkedHashSet<>(firstColumns);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Optional<Solution> solved = solveWith(List.copyOf(columns), branches);
            if (solved.isEmpty()
                    || !columns.addAll(
                            enteringColumns(products, columns, solved.get().duals()))) {
                return solved;
            }
        }
        return Optional.empty();
    }

    /** Adds the rounded constraints that a solution breaks. False if it breaks none. */
    boolean tighten(Solution solution) {
        BitSet starts = ProductQuantity.boundaries(solution.quantities());
        Set<DemandConstraint> broken = new LinkedHashSet<>();
        for (DemandConstraint plain :
                constraints.stream().filter(DemandConstraint::isPlain).toList()) {
            for (DayIndexRange days : plain.days().cutAt(starts)) {
                List<ProductQuantity> inForce = solution.quantities().stream()
                        .filter(quantity -> quantity.days().contains(days))
                        .toList();
                inForce.stream()
                        .map(quantity -> plain.on(days).roundedFor(quantity.product()))
                        .filter(rounded -> rounded.bundle() > 1 && shortfall(rounded, inForce) > LEAST_SHORTFALL)
                        .max(Comparator.comparingDouble(rounded -> shortfall(rounded, inForce)))
                        .ifPresent(broken::add);
            }
        }
        return constraints.addAll(broken);
    }

    private static double shortfall(DemandConstraint constraint, List<ProductQuantity> inForce) {
        return constraint.lowerBound()
                - inForce.stream().mapToDouble(constraint::contribution).sum();
    }

    private Optional<Solution> solveWith(List<ProductQuantity> columns, List<BranchConstraint> branches) {
        BitSet starts = ProductQuantity.boundaries(columns);
        List<DemandConstraint> rows = constraints.stream()
                .flatMap(constraint -> constraint.days().cutAt(starts).stream().map(constraint::on))
                .toList();
        StorageFillingConstraints filling = demand.filling();
        int[] fillingDays = filling.bindingDays(starts);
        int firstFillingRow = rows.size() + branches.size();
        int height = firstFillingRow + fillingDays.length;
        if (height > MOST_ROWS) {
            return Optional.empty();
        }
        budget.spend(WORK_OF_PROGRAMME + (long) height * columns.size() * (height + columns.size()));

        double[] lowerBounds = Stream.of(
                        rows.stream().mapToDouble(DemandConstraint::lowerBound),
                        branches.stream().mapToDouble(BranchConstraint::lowerBound),
                        Arrays.stream(fillingDays).mapToDouble(filling::missingOn))
                .flatMapToDouble(part -> part)
                .toArray();
        double[] costs = DoubleStream.concat(
                        columns.stream().mapToDouble(ProductQuantity::cost), DoubleStream.of(penalty))
                .toArray();
        double[][] matrix = new double[costs.length][height];
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < columns.size(); column++) {
                ProductQuantity quantity = columns.get(column);
                if (row >= firstFillingRow) {
                    matrix[column][row] = filling.contribution(quantity, fillingDays[row - firstFillingRow]);
                } else if (row >= rows.size()) {
                    matrix[column][row] = branches.get(row - rows.size()).contribution(quantity);
                } else if (quantity.days().contains(rows.get(row).days())) {
                    matrix[column][row] = rows.get(row).contribution(quantity);
                }
            }
            matrix[columns.size()][row] = Math.max(0, lowerBounds[row]);
        }
        return LinearProgrammeSolution.minimise(costs, matrix, lowerBounds)
                .map(solved -> solution(
                        solved, columns, branches, new DualPrices(demand, rows, branches, fillingDays, solved)));
    }

    private static Solution solution(
            LinearProgrammeSolution solved,
            List<ProductQuantity> columns,
            List<BranchConstraint> branches,
            DualPrices duals) {
        List<ProductQuantity> used = IntStream.range(0, columns.size())
                .filter(column -> solved.amount(column) > NOISE * NOISE)
                .mapToObj(column -> columns.get(column).times(solved.amount(column)))
                .toList();
        // Each weekly or daily column may add rows, so it is kept only while it is in use.
        List<ProductQuantity> promising = columns.stream()
                .filter(column -> duals.reducedCost(column)
                        <= column.cost() * (column.isShort() ? LEAST_GAIN : MOST_KEPT_REDUCED_COST))
                .toList();
        return new Solution(solved.cost(), ProductQuantity.combined(used), branches, promising, duals);
    }

    /**
     * The columns to add, from the largest gain for their cost. Weekly and daily ones are added only if no others gain,
     * and only for days that are equal or disjoint.
     */
    private List<ProductQuantity> enteringColumns(
            List<BookableProduct> products, Set<ProductQuantity> present, DualPrices duals) {
        budget.spend(WORK_OF_PRODUCT * products.size());
        List<Gain> gains = new ArrayList<>();
        for (BookableProduct product : products) {
            ProductQuantity column = duals.bestColumn(product);
            double share = -duals.reducedCost(column) / (column.cost() + NOISE);
            if (share > LEAST_GAIN && !present.contains(column)) {
                gains.add(new Gain(column, share));
            }
        }
        gains.sort(Comparator.comparingDouble(Gain::share).reversed());
        List<ProductQuantity> entering = new ArrayList<>(gains.stream()
                .map(Gain::column)
                .filter(column -> !column.isShort())
                .toList());
        if (entering.isEmpty()) {
            for (Gain gain : gains) {
                DayIndexRange days = gain.column.days();
                if (entering.stream()
                        .map(ProductQuantity::days)
                        .allMatch(taken -> taken.equals(days) || taken.sharedWith(days) == 0)) {
                    entering.add(gain.column);
                }
            }
        }
        return entering;
    }
}

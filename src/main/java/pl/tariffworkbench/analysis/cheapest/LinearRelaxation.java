package pl.tariffworkbench.analysis.cheapest;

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
 * The cheapest cover if products could be booked in fractions: a floor under every real one.
 *
 * <p>A year offers thousands of products, and few are of use. So the programme starts with a few columns, and takes in
 * others while any would lower its cost (column generation). Days that its columns do not tell apart share one row.
 */
final class LinearRelaxation {
    /**
     * A solved relaxation.
     *
     * @param columns those worth starting from when the limits change a little
     */
    record Solution(
            double cost,
            List<ProductQuantity> lots,
            List<BranchConstraint> limits,
            List<ProductQuantity> columns,
            DualPrices worth) {}

    private record Gain(ProductQuantity column, double share) {}

    private static final int MOST_ROUNDS = 60;
    private static final int MOST_ROWS = 700;

    /** In bundles. A rounded condition that is missed by less is not worth its row. */
    private static final double LEAST_SHORTFALL = 1e-3;

    /** A column enters if it gains more than this share of its cost, and stays while it loses less than the next. */
    private static final double LEAST_GAIN = 1e-9;

    private static final double MOST_LOSS = 0.1;

    /** What setting up a programme, and weighing a product, count for beside one multiplication. */
    private static final long EFFORT_OF_PROGRAMME = 50_000;

    private static final long EFFORT_OF_PRODUCT = 100;

    private final RemainingDemand demand;
    private final double penalty;
    private final WorkBudget effort;
    private final List<DemandConstraint> covers = new ArrayList<>();

    /** The penalty is the cost of a column that meets every condition, so that no programme is without a solution. */
    LinearRelaxation(RemainingDemand demand, double penalty, WorkBudget effort) {
        this.demand = demand;
        this.penalty = penalty;
        this.effort = effort;
        for (int kind = 0; kind < BookingIncrements.KINDS; kind++) {
            for (DayOffsets level : demand.levels(kind)) {
                covers.add(new DemandConstraint(level, kind, demand.on(level.first(), kind), 0));
            }
        }
    }

    /** Empty if the programme grows too large, or the solver fails on it. */
    Optional<Solution> solve(
            List<Product> products, List<ProductQuantity> firstColumns, List<BranchConstraint> limits) {
        Set<ProductQuantity> columns = new LinkedHashSet<>(firstColumns);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Optional<Solution> solved = solveWith(List.copyOf(columns), limits);
            if (solved.isEmpty()
                    || !columns.addAll(gainful(products, columns, solved.get().worth()))) {
                return solved;
            }
        }
        return Optional.empty();
    }

    /** Adds the rounded conditions that a solution breaks. False if it breaks none. */
    boolean tighten(Solution solution) {
        BitSet starts = ProductQuantity.boundaries(solution.lots());
        Set<DemandConstraint> broken = new LinkedHashSet<>();
        for (DemandConstraint plain :
                covers.stream().filter(DemandConstraint::isPlain).toList()) {
            for (DayOffsets days : plain.days().cutAt(starts)) {
                List<ProductQuantity> inForce = solution.lots().stream()
                        .filter(lot -> lot.product().days().contains(days))
                        .toList();
                inForce.stream()
                        .map(lot -> new DemandConstraint(
                                days,
                                plain.kind(),
                                plain.demand(),
                                lot.product().supply(plain.kind()).most()))
                        .filter(rounded -> rounded.bundle() > 1 && shortfall(rounded, inForce) > LEAST_SHORTFALL)
                        .max(Comparator.comparingDouble(rounded -> shortfall(rounded, inForce)))
                        .ifPresent(broken::add);
            }
        }
        return covers.addAll(broken);
    }

    private static double shortfall(DemandConstraint cover, List<ProductQuantity> inForce) {
        return cover.floor() - inForce.stream().mapToDouble(cover::given).sum();
    }

    private Optional<Solution> solveWith(List<ProductQuantity> columns, List<BranchConstraint> limits) {
        BitSet starts = ProductQuantity.boundaries(columns);
        List<DemandConstraint> rows = covers.stream()
                .flatMap(cover -> cover.days().cutAt(starts).stream().map(cover::on))
                .toList();
        FillingDemand filling = demand.filling();
        int[] fillingDays = filling.bindingDays(starts);
        int firstFillingRow = rows.size() + limits.size();
        int height = firstFillingRow + fillingDays.length;
        if (height > MOST_ROWS) {
            return Optional.empty();
        }
        effort.spend(EFFORT_OF_PROGRAMME + (long) height * columns.size() * (height + columns.size()));

        double[] floors = Stream.of(
                        rows.stream().mapToDouble(DemandConstraint::floor),
                        limits.stream().mapToDouble(BranchConstraint::floor),
                        Arrays.stream(fillingDays).mapToDouble(filling::missingOn))
                .flatMapToDouble(part -> part)
                .toArray();
        double[] costs = DoubleStream.concat(
                        columns.stream().mapToDouble(ProductQuantity::cost), DoubleStream.of(penalty))
                .toArray();
        double[][] matrix = new double[costs.length][height];
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < columns.size(); column++) {
                ProductQuantity lot = columns.get(column);
                if (row >= firstFillingRow) {
                    matrix[column][row] = filling.contribution(lot, fillingDays[row - firstFillingRow]);
                } else if (row >= rows.size()) {
                    matrix[column][row] = limits.get(row - rows.size()).given(lot);
                } else if (lot.product().days().contains(rows.get(row).days())) {
                    matrix[column][row] = rows.get(row).given(lot);
                }
            }
            matrix[columns.size()][row] = Math.max(0, floors[row]);
        }
        return Simplex.minimise(costs, matrix, floors)
                .map(solved ->
                        solution(solved, columns, limits, new DualPrices(demand, rows, limits, fillingDays, solved)));
    }

    private static Solution solution(
            Simplex solved, List<ProductQuantity> columns, List<BranchConstraint> limits, DualPrices worth) {
        List<ProductQuantity> used = IntStream.range(0, columns.size())
                .filter(column -> solved.amount(column) > RemainingDemand.NOISE * RemainingDemand.NOISE)
                .mapToObj(column -> columns.get(column).times(solved.amount(column)))
                .toList();
        List<ProductQuantity> promising = columns.stream()
                .filter(column -> worth.loss(column) <= column.cost() * (isShort(column) ? LEAST_GAIN : MOST_LOSS))
                .toList();
        return new Solution(solved.cost(), ProductQuantity.combined(used), limits, promising, worth);
    }

    /** Each weekly or daily column may add rows, so it is kept only while it is in use. */
    private static boolean isShort(ProductQuantity column) {
        return column.product().isShort();
    }

    /** The columns that would lower the cost most for their price, over days that are not alike. */
    private List<ProductQuantity> gainful(List<Product> products, Set<ProductQuantity> present, DualPrices worth) {
        effort.spend(EFFORT_OF_PRODUCT * products.size());
        List<Gain> gains = new ArrayList<>();
        for (Product product : products) {
            ProductQuantity column = worth.bestOne(product);
            double share = -worth.loss(column) / (column.cost() + RemainingDemand.NOISE);
            if (share > LEAST_GAIN && !present.contains(column)) {
                gains.add(new Gain(column, share));
            }
        }
        gains.sort(Comparator.comparingDouble(Gain::share).reversed());
        List<ProductQuantity> entering = new ArrayList<>(gains.stream()
                .map(Gain::column)
                .filter(column -> !isShort(column))
                .toList());
        if (entering.isEmpty()) {
            for (Gain gain : gains) {
                DayOffsets days = gain.column.product().days();
                if (entering.stream()
                        .map(column -> column.product().days())
                        .allMatch(taken -> taken.equals(days) || taken.sharedWith(days) == 0)) {
                    entering.add(gain.column);
                }
            }
        }
        return entering;
    }
}

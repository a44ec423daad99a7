package pl.tariffworkbench.analysis.cheapest;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * A linear programme solved with ojAlgo, which no other class touches.
 *
 * @param amounts by column
 * @param prices by row
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the search's inner loops.
record LinearProgrammeSolution(double[] amounts, double[] prices, double cost) {
    /** Many times what a programme of this kind takes. It ends a cycle, should one occur. */
    private static final int PIVOTS_PER_ROW = 50;

    /** How far the primal and the dual value may differ, relatively, before the answer is distrusted. */
    private static final double AGREEMENT = 1e-8;

    static {
        // Otherwise ojAlgo greets unfamiliar hardware on the console, in the middle of our JSON.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    /**
     * Minimises {@code costs · x} where {@code Σ x × column ≥ lowerBounds} and {@code x ≥ 0}. Empty if the solver fails.
     *
     * <p>The solver is given the dual. No cost is negative, so it starts from a feasible point.
     */
    static Optional<LinearProgrammeSolution> minimise(double[] costs, double[][] columns, double[] lowerBounds) {
        // Volumes count in ones and capacities in tens of thousands, so both rows and columns are scaled to about one.
        double[] rowSizes = Arrays.stream(lowerBounds)
                .map(lowerBound -> Math.max(1, Math.sqrt(Math.abs(lowerBound))))
                .toArray();
        double[] columnSizes = new double[costs.length];
        double[][] scaled = new double[costs.length][];
        for (int column = 0; column < costs.length; column++) {
            double[] entries = divided(columns[column], row -> rowSizes[row]);
            double size = largest(entries);
            columnSizes[column] = size;
            scaled[column] = divided(entries, row -> size);
        }

        Optimisation.Options options = new Optimisation.Options();
        options.iterations_abort = PIVOTS_PER_ROW * (lowerBounds.length + 1);
        options.sparse = false;
        Optimisation.Result dual = LinearSolver.newBuilder(divided(lowerBounds, row -> -rowSizes[row]))
                .inequalities(RawStore.wrap(scaled), ArrayR064.wrap(divided(costs, column -> columnSizes[column])))
                .build(options)
                .solve();
        if (!dual.getState().isOptimal() || dual.getMultipliers().isEmpty()) {
            return Optional.empty();
        }
        double[] prices = divided(Arrays.copyOf(dual.toRawCopy1D(), lowerBounds.length), row -> rowSizes[row]);
        double[] amounts = divided(dual.getMultipliers().get().toRawCopy1D(), column -> columnSizes[column]);
        double cost = dot(costs, amounts);
        return Math.abs(cost - dot(lowerBounds, prices)) <= AGREEMENT * (1 + cost)
                ? Optional.of(new LinearProgrammeSolution(amounts, prices, cost))
                : Optional.empty();
    }

    double amount(int column) {
        return amounts[column];
    }

    /** A row's dual value: the cost of raising its lower bound by one. */
    double price(int row) {
        return prices[row];
    }

    private static double[] divided(double[] numbers, IntToDoubleFunction divisor) {
        double[] quotients = new double[numbers.length];
        Arrays.setAll(quotients, i -> numbers[i] / divisor.applyAsDouble(i));
        return quotients;
    }

    /** The largest magnitude, or one if all are zero. */
    private static double largest(double[] numbers) {
        double largest = 0;
        for (double number : numbers) {
            largest = Math.max(largest, Math.abs(number));
        }
        return largest == 0 ? 1 : largest;
    }

    private static double dot(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] * second[i])
                .sum();
    }
}

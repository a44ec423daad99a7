package pl.tariffworkbench.io.series.layout;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How a column's numbers rise and fall, which tells a meter's index from amounts. No amount is worked out from it. */
final class MeterColumnTrend {

    /** An index is at least this many times its usual step. */
    private static final int INDEX_LEVEL = 20;

    /** Under a heading that says consumption, three rising rows this many times their step may still be an index. */
    private static final int HIGH_INDEX_LEVEL = 50;

    /**
     * From this many times the step, even two rows suggest an index: two days' consumption is seldom so nearly equal.
     */
    private static final int CERTAIN_INDEX_LEVEL = 1_000;

    /** A new meter's index may be only this many times its step, so it takes a longer rise to recognise it. */
    private static final int LOW_INDEX_LEVEL = 5;

    private static final double ROUNDING = 1e-6;
    private static final int HIGH_INDEX = 10_000;

    /** Consumption seldom rises this many times in a row. */
    private static final int SHORT_RISE = 3;

    private static final int LONG_RISE = 7;
    private static final int VERY_LONG_RISE = 20;

    private final double first;
    private final double[] steps;
    private final double[] rises;
    private final long falls;

    /**
     * Ignores negative numbers, and zeros after the first row: they mostly mean no reading, and would hide the trend.
     */
    MeterColumnTrend(List<Double> oldestFirst) {
        double[] given = oldestFirst.stream()
                .mapToDouble(Double::doubleValue)
                .filter(number -> number >= 0)
                .toArray();
        double[] numbers = IntStream.range(0, given.length)
                .filter(row -> row == 0 || given[row] > 0)
                .mapToDouble(row -> given[row])
                .toArray();
        first = numbers.length == 0 ? 0 : numbers[0];
        steps = IntStream.range(1, numbers.length)
                .mapToDouble(row -> numbers[row] - numbers[row - 1])
                .toArray();
        rises = DoubleStream.of(steps).filter(step -> step > 0).sorted().toArray();
        falls = DoubleStream.of(steps).filter(step -> step < 0).count();
    }

    /**
     * Whether it mostly rises. An index may fall now and then: at a rollover, at a change of meter, or by a typing
     * error.
     */
    boolean rises() {
        return rises.length > 0 && falls <= Math.max(1, rises.length / 5);
    }

    boolean onlyRises() {
        return falls == 0 && rises.length > 1;
    }

    boolean risesUnevenly() {
        return rises() && !isEvenRamp();
    }

    boolean goesUpAndDown() {
        return falls > 1 && !rises();
    }

    boolean isFlat() {
        return falls == 0 && rises.length == 0;
    }

    boolean beginsAtZero() {
        return first == 0;
    }

    /** Whether it rises by steps that are small beside its height. */
    boolean isHighIndex() {
        return rises() && heightInSteps() >= INDEX_LEVEL;
    }

    /** Whether it counts up by one from 0 or 1, as row numbers do. */
    boolean countsFromOne() {
        return steps.length > 1 && first <= 1 && DoubleStream.of(steps).allMatch(step -> step == 1);
    }

    /** Whether numbers that are not headed as an index should be asked about. */
    boolean mayBeIndex(boolean saysConsumption) {
        boolean restarts = DoubleStream.of(steps).anyMatch(step -> -step > first / 2) && heightInSteps() >= INDEX_LEVEL;
        if (!rises() || (falls > 0 && !restarts && !fallsByMistake() && rises.length < VERY_LONG_RISE)) {
            return false;
        }
        if (first >= HIGH_INDEX && heightInSteps() >= HIGH_INDEX_LEVEL) {
            return true;
        }
        // Numbers such as 400, 401, 402 are a plan or an example, and so is a low, even rise in consumption.
        if (isEvenRamp()
                && (Math.abs(rises[0] - 1) < ROUNDING || (saysConsumption && heightInSteps() < HIGH_INDEX_LEVEL))) {
            return false;
        }
        if (steps.length == 1) {
            return heightInSteps() >= CERTAIN_INDEX_LEVEL;
        }
        if (!saysConsumption) {
            return heightInSteps() >= INDEX_LEVEL
                    || risesSteadily()
                    || rises.length >= (isEvenRamp() ? LONG_RISE : SHORT_RISE + 1);
        }
        return heightInSteps() >= (rises.length > 1 ? HIGH_INDEX_LEVEL : CERTAIN_INDEX_LEVEL)
                || (rises.length >= SHORT_RISE && heightInSteps() >= INDEX_LEVEL)
                || rises.length >= VERY_LONG_RISE / 2;
    }

    /** Whether it rises several times, by steps well below its height. */
    boolean risesSteadily() {
        return rises() && rises.length >= SHORT_RISE && heightInSteps() >= LOW_INDEX_LEVEL;
    }

    /** A misread digit makes a high index fall once: slightly, or amid a long rise. */
    private boolean fallsByMistake() {
        boolean slight = DoubleStream.of(steps).allMatch(step -> -step < rises[0]);
        return heightInSteps() >= INDEX_LEVEL && rises.length >= (slight ? SHORT_RISE + 1 : LONG_RISE);
    }

    private boolean isEvenRamp() {
        return rises[rises.length - 1] - rises[0] < ROUNDING && rises.length + falls == steps.length;
    }

    /** The first number divided by the median rise. */
    private double heightInSteps() {
        return rises.length == 0 ? 0 : first / rises[(rises.length - 1) / 2];
    }
}

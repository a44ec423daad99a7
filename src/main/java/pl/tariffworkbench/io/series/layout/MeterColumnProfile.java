package pl.tariffworkbench.io.series.layout;

import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.BEGINNING;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.CONSUMPTION;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.CUMULATIVE;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.DAY;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.ENDING;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.HOUR;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.IDENTIFIER;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.INDEX;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.METER;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.MINUTE;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.MONTH;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.NOT_QUANTITY;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.PEAK;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.PLANNED;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.READING;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.SERIES_NAME;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.VALUE;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.YEAR;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A column of numbers, oldest first, for judging what it holds. No amount is worked out from these numbers.
 *
 * @param unit as written; empty if there is none
 * @param numbers one for each row; NaN where the row has none
 */
record MeterColumnProfile(MeterFileColumnClues column, String unit, List<Double> numbers, MeterColumnTrend trend) {

    private static final double MOST_ROWS = 0.8;

    /** In kWh/m³: natural gas lies between these. */
    private static final int LOWEST_FACTOR = 5;

    private static final int HIGHEST_FACTOR = 14;

    MeterColumnProfile(MeterFileColumnClues column, List<Double> numbers) {
        this(column, column.writtenUnit(), numbers, new MeterColumnTrend(numbers));
    }

    int index() {
        return column.index();
    }

    boolean says(MeterColumnKeyword... anyOf) {
        return column.says(anyOf);
    }

    Optional<SeriesUnit> quantityUnit() {
        return SeriesUnit.written(unit, true);
    }

    boolean hasUnitOfRate() {
        return quantityUnit().filter(SeriesUnit::isRate).isPresent();
    }

    boolean hasUnitOfAmount() {
        return quantityUnit().isPresent() && !hasUnitOfRate();
    }

    boolean isNamedAsQuantity() {
        return quantityUnit().isPresent() || says(CONSUMPTION, VALUE);
    }

    /** Whether its heading or unit rules out that it is gas taken. */
    boolean isNoQuantity() {
        if (says(NOT_QUANTITY)) {
            // "Net consumption [kWh]" is a quantity after all.
            return !says(CONSUMPTION, VALUE) || !hasUnitOfAmount();
        }
        if (!unit.isEmpty()) {
            return quantityUnit().isEmpty() && !unit.matches("(?i).* ([kmg]?wh|[nd]?m[3³])");
        }
        if (says(IDENTIFIER)
                || column.beginsWith(SERIES_NAME)
                || (column.heading().length() <= 1 && trend.countsFromOne())) {
            return true;
        }
        boolean label = says(SERIES_NAME) || (says(METER) && !hintsAtIndex());
        boolean time = says(YEAR, MONTH, DAY, HOUR, MINUTE) && !says(READING);
        return (label || time) && !says(CONSUMPTION, VALUE, INDEX);
    }

    /** Whether a heading such as "Peak [kWh]" may mean the gas taken in a peak zone, and not the highest hour. */
    boolean mayBeZone() {
        return says(PEAK) && !says(PLANNED, HOUR) && hasUnitOfAmount();
    }

    /** Whether it repeats one parameter in every row, such as a contracted quantity. */
    boolean isConstantParameter() {
        return trend.isFlat() && says(NOT_QUANTITY) && !says(CONSUMPTION);
    }

    /** Whether its heading names an index, or hints at one above numbers that rise. */
    boolean isNamedAsIndex() {
        return column.isHeadedAsIndex() || (!says(CONSUMPTION) && hintsAtIndex() && trend.rises());
    }

    /**
     * Whether it holds amounts or an index. Empty if the heading and the numbers disagree, or neither tells.
     *
     * @param saysConsumption whether the heading, or a label in each row, says that this is gas taken
     */
    Optional<MeterValueKind> kind(boolean saysConsumption) {
        Optional<MeterValueKind> asIndex = Optional.of(MeterValueKind.INDEX);
        Optional<MeterValueKind> asAmount = Optional.of(MeterValueKind.AMOUNT);
        if (says(CUMULATIVE)) {
            return asIndex.filter(kind -> trend.isHighIndex() || (trend.rises() && trend.beginsAtZero()));
        }
        if (says(INDEX) && !says(CONSUMPTION)) {
            return asIndex.filter(kind -> trend.rises() || trend.isFlat());
        }
        if (hintsAtIndex() && !says(CONSUMPTION)) {
            boolean ofMeter = says(METER) && says(READING) && trend.onlyRises();
            return trend.isHighIndex() || trend.risesSteadily() || ofMeter
                    ? asIndex
                    : asAmount.filter(kind -> trend.goesUpAndDown());
        }
        return asAmount.filter(kind -> !trend.mayBeIndex(saysConsumption && !hintsAtIndex()));
    }

    /** Whether its differences from row to row equal the other column's numbers, in the same row or the one before. */
    boolean accumulates(MeterColumnProfile other) {
        boolean couldBeChance = other.trend.isFlat() && other.unit.isEmpty() && !other.says(CONSUMPTION);
        return trend.rises()
                && !couldBeChance
                && (!says(CONSUMPTION) || other.says(CONSUMPTION))
                && (stepsMatch(other, 0) || stepsMatch(other, 1));
    }

    /** Whether it has the index at the end of each row's time, and the other column that at the beginning. */
    boolean isClosingIndexOf(MeterColumnProfile opening) {
        if (!unit.equals(opening.unit) || says(CONSUMPTION) || numbers.equals(opening.numbers)) {
            return false;
        }
        boolean headed = hintsAtIndex() && says(ENDING) && opening.says(BEGINNING);
        boolean continues = trend.rises()
                && (hintsAtIndex() || numbers.size() > 2)
                && inMostRows(1, row -> numbers.get(row - 1).equals(opening.numbers.get(row)));
        return headed || continues;
    }

    /** Whether it is labelled as a total, or is the sum of the others in most rows. */
    boolean isTotalOf(List<MeterColumnProfile> all) {
        IntToDoubleFunction sumOfAll =
                row -> all.stream().mapToDouble(each -> each.numbers.get(row)).sum();
        return column.isHeadedAsTotal()
                || (all.size() > 2 && inMostRows(0, row -> isClose(2 * numbers.get(row), sumOfAll.applyAsDouble(row))));
    }

    /** Whether it is the energy of the other column's volume, at a conversion factor that natural gas may have. */
    boolean isEnergyOf(MeterColumnProfile volume) {
        SeriesUnit own = quantityUnit().orElse(SeriesUnit.OTHER);
        SeriesUnit others =
                volume.unit.isEmpty() ? SeriesUnit.M3 : volume.quantityUnit().orElse(own);
        if (!own.isEnergy() || others.isEnergy() || volume.sum() <= 0) {
            return false;
        }
        double ratio = sum() / volume.sum();
        double factor = ratio
                * own.convert(BigDecimal.ONE, SeriesUnit.KWH, BigDecimal.ONE).doubleValue()
                / others.convert(BigDecimal.ONE, SeriesUnit.M3, BigDecimal.ONE).doubleValue();
        // The tolerance is 10%, plus the energy of one m³, since the volume may have been rounded.
        return factor > LOWEST_FACTOR
                && factor < HIGHEST_FACTOR
                && inMostRows(0, row -> {
                    double difference = Math.abs(numbers.get(row) - ratio * volume.numbers.get(row));
                    return Double.isNaN(difference) || difference <= numbers.get(row) / 10 + ratio;
                });
    }

    private boolean hintsAtIndex() {
        return says(READING, INDEX) || (says(METER) && trend.onlyRises());
    }

    private boolean stepsMatch(MeterColumnProfile other, int lag) {
        return inMostRows(1, row -> isClose(numbers.get(row) - numbers.get(row - 1), other.numbers.get(row - lag)));
    }

    private boolean inMostRows(int firstRow, IntPredicate test) {
        int rows = numbers.size() - firstRow;
        return rows > 0
                && IntStream.range(firstRow, numbers.size()).filter(test).count() >= MOST_ROWS * rows;
    }

    private double sum() {
        return numbers.stream()
                .mapToDouble(Double::doubleValue)
                .filter(number -> number >= 0)
                .sum();
    }

    private static boolean isClose(double one, double other) {
        return Math.abs(one - other) <= Math.abs(one) / 1000 + 1e-6;
    }
}

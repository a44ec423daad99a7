package pl.tariffworkbench.io.series.layout;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.table.RawCell;

/**
 * A column of numbers, oldest first, for judging what it holds. No amount is worked out from these numbers.
 *
 * @param words the kinds of word that its heading has
 * @param unit as written; empty if there is none
 * @param numbers one for each row; NaN where the row has none
 */
record MeterColumnProfile(
        int index,
        String heading,
        Set<MeterColumnKeyword> words,
        String unit,
        List<Double> numbers,
        MeterColumnTrend trend) {

    private static final double MOST_ROWS = 0.8;

    /** In kWh/m³: natural gas lies between these. */
    private static final int LOWEST_FACTOR = 5;

    private static final int HIGHEST_FACTOR = 14;

    static MeterColumnProfile of(int index, String heading, String unit, List<Double> numbers) {
        Set<MeterColumnKeyword> words = Stream.of(MeterColumnKeyword.values())
                .filter(word -> word.isIn(heading))
                .collect(Collectors.toSet());
        return new MeterColumnProfile(index, heading, words, unit, numbers, new MeterColumnTrend(numbers));
    }

    boolean says(MeterColumnKeyword... anyOf) {
        return Stream.of(anyOf).anyMatch(words::contains);
    }

    Optional<SeriesUnit> quantityUnit() {
        return SeriesUnit.written(unit, true);
    }

    boolean isNamedAsQuantity() {
        return quantityUnit().isPresent() || says(MeterColumnKeyword.CONSUMPTION, MeterColumnKeyword.VALUE);
    }

    /** Whether its heading or unit rules out that it is gas taken. */
    boolean isNoQuantity() {
        if (says(MeterColumnKeyword.NOT_QUANTITY)) {
            // "Net consumption [kWh]" is a quantity after all.
            return !says(MeterColumnKeyword.CONSUMPTION, MeterColumnKeyword.VALUE)
                    || quantityUnit().filter(found -> !found.isRate()).isEmpty();
        }
        if (!unit.isEmpty()) {
            return quantityUnit().isEmpty() && !unit.matches("(?i).* ([kmg]?wh|[nd]?m[3³])");
        }
        if (says(MeterColumnKeyword.IDENTIFIER)
                || MeterColumnKeyword.SERIES_NAME.begins(heading)
                || (heading.length() <= 1 && trend.countsFromOne())) {
            return true;
        }
        boolean label = says(MeterColumnKeyword.SERIES_NAME) || (says(MeterColumnKeyword.METER) && !hintsAtIndex());
        boolean time = says(
                        MeterColumnKeyword.YEAR,
                        MeterColumnKeyword.MONTH,
                        MeterColumnKeyword.DAY,
                        MeterColumnKeyword.HOUR,
                        MeterColumnKeyword.MINUTE)
                && !says(MeterColumnKeyword.READING);
        return (label || time)
                && !says(MeterColumnKeyword.CONSUMPTION, MeterColumnKeyword.VALUE, MeterColumnKeyword.INDEX);
    }

    /** "Peak [kWh]" may be the highest hour, or what was taken in the peak zone. */
    boolean mayBeZone() {
        return says(MeterColumnKeyword.PEAK)
                && !says(MeterColumnKeyword.PLANNED, MeterColumnKeyword.HOUR)
                && quantityUnit().filter(found -> !found.isRate()).isPresent();
    }

    /** Such as a contracted quantity, which is repeated in every row. */
    boolean isConstantTerm() {
        return trend.isFlat() && says(MeterColumnKeyword.NOT_QUANTITY) && !says(MeterColumnKeyword.CONSUMPTION);
    }

    /** Whether its heading names an index, and nothing else. */
    boolean isHeadedAsIndex() {
        return says(MeterColumnKeyword.CUMULATIVE)
                || (!says(MeterColumnKeyword.CONSUMPTION)
                        && (says(MeterColumnKeyword.INDEX) || (hintsAtIndex() && trend.rises())));
    }

    /**
     * Empty where the heading and the numbers disagree, or neither tells.
     *
     * @param saysConsumption whether the heading, or a label in each row, says that this is gas taken
     */
    Optional<MeterValueKind> kind(boolean saysConsumption) {
        Optional<MeterValueKind> asIndex = Optional.of(MeterValueKind.INDEX);
        Optional<MeterValueKind> asAmount = Optional.of(MeterValueKind.AMOUNT);
        if (says(MeterColumnKeyword.CUMULATIVE)) {
            return asIndex.filter(kind -> trend.isHighIndex() || (trend.rises() && trend.beginsAtZero()));
        }
        if (says(MeterColumnKeyword.INDEX) && !says(MeterColumnKeyword.CONSUMPTION)) {
            return asIndex.filter(kind -> trend.rises() || trend.isFlat());
        }
        if (hintsAtIndex() && !says(MeterColumnKeyword.CONSUMPTION)) {
            boolean ofMeter = says(MeterColumnKeyword.METER) && says(MeterColumnKeyword.READING) && trend.onlyRises();
            return trend.isHighIndex() || trend.risesSteadily() || ofMeter
                    ? asIndex
                    : asAmount.filter(kind -> trend.goesUpAndDown());
        }
        return asAmount.filter(kind -> !trend.mayBeIndex(saysConsumption && !hintsAtIndex()));
    }

    /** Whether its steps are the other column's numbers, in the same row or the one before. */
    boolean accumulates(MeterColumnProfile other) {
        boolean couldBeChance =
                other.trend.isFlat() && other.unit.isEmpty() && !other.says(MeterColumnKeyword.CONSUMPTION);
        return trend.rises()
                && !couldBeChance
                && (!says(MeterColumnKeyword.CONSUMPTION) || other.says(MeterColumnKeyword.CONSUMPTION))
                && (stepsMatch(other, 0) || stepsMatch(other, 1));
    }

    /** Whether it has the index at the end of each row's time, and the other column that at the beginning. */
    boolean closes(MeterColumnProfile opening) {
        if (!unit.equals(opening.unit) || says(MeterColumnKeyword.CONSUMPTION) || numbers.equals(opening.numbers)) {
            return false;
        }
        boolean headed =
                hintsAtIndex() && says(MeterColumnKeyword.ENDING) && opening.says(MeterColumnKeyword.BEGINNING);
        boolean continues = trend.rises()
                && (hintsAtIndex() || numbers.size() > 2)
                && inMostRows(1, row -> numbers.get(row - 1).equals(opening.numbers.get(row)));
        return headed || continues;
    }

    /** Whether it is labelled as a total, or is the sum of the others in most rows. */
    boolean isTotalOf(List<MeterColumnProfile> all) {
        return HeadedTable.labelsTotal(RawCell.ofText(heading))
                || (all.size() > 2
                        && inMostRows(
                                0,
                                row -> isClose(
                                        2 * numbers.get(row),
                                        all.stream()
                                                .mapToDouble(column -> column.numbers.get(row))
                                                .sum())));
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
        return says(MeterColumnKeyword.READING, MeterColumnKeyword.INDEX)
                || (says(MeterColumnKeyword.METER) && trend.onlyRises());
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

package pl.tariffworkbench.io.series.layout;

import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.CONSUMPTION;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.PLANNED;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.STATISTIC;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.VALUE;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.cells.DecimalMark;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportQuestion;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;

/** Finds the columns that could hold the gas taken, and rules out the rest. */
final class ValueColumnFinder {

    private static final int ROWS_SAMPLED = 1000;

    /** Comparing every pair of a very wide table's columns would take too long. */
    private static final int MOST_COLUMNS_COMPARED = 20;

    private final SeriesTable table;
    private final SeriesColumns columns;
    private final List<RawRow> rows;
    private final List<RawRow> sample;
    private final NumberAndDateCellReader cells;

    /** The columns that are neither times nor filtered. */
    private final List<MeterFileColumnClues> free;

    private final List<MeterColumnProfile> numeric;

    ValueColumnFinder(SeriesTable table, SeriesColumns columns, List<RawRow> rows) {
        this.table = table;
        this.columns = columns;
        this.rows = rows;
        int intervalColumn =
                table.intervals(columns).map(SubHourNumberColumn::column).orElse(SeriesColumns.NONE);
        this.free = table.freeColumns(columns)
                .filter(column -> column.index() != intervalColumn)
                .toList();
        this.sample = rows.subList(0, Math.min(rows.size(), ROWS_SAMPLED));
        // Either decimal mark will do for judging, and the user is asked about it only for the chosen column.
        this.cells = new NumberAndDateCellReader(
                table.table(), ImportAnswers.NONE.with(ImportQuestion.DECIMAL_MARK, DecimalMark.COMMA));
        this.numeric = free.stream()
                .filter(column -> sampleOf(column).anyMatch(NumberAndDateCellReader::looksLikeNumber))
                .map(column -> read(column, sample))
                .filter(column -> column.isNamedAsQuantity() || isMostlyNumbers(column))
                .toList();
    }

    ValueColumnChoice find(SeriesUnit wanted) {
        List<MeterColumnProfile> likely = withUnreadable(likeliest(wanted));
        List<Integer> summable = canBeAdded(likely) ? indexesOf(likely) : List.of();
        if (columns.value() >= 0) {
            return chosen(List.of(read(table.column(columns.value()), sample)), List.of(), summable);
        }
        if (columns.value() == SeriesColumns.SUM && !summable.isEmpty()) {
            return chosen(likely, List.of(), summable);
        }
        if (likely.isEmpty()) {
            List<Integer> candidates = free.size() > 1
                    ? free.stream().map(MeterFileColumnClues::index).toList()
                    : List.of();
            return chosen(List.of(read(free.isEmpty() ? table.column(0) : free.get(0), sample)), candidates, summable);
        }
        return chosen(
                likely.subList(0, 1),
                likely.size() > 1 ? indexesOf(likely) : columnsToAskAbout(likely.get(0)),
                summable);
    }

    /** The columns to ask about when elimination has left one, but that one is not clearly the gas taken. */
    private List<Integer> columnsToAskAbout(MeterColumnProfile only) {
        // Hourly rates give no total, so a file of daily peaks needs no question.
        boolean statistic = only.says(STATISTIC) && !only.hasUnitOfRate();
        if (only.isNoQuantity() || statistic) {
            return List.of(only.index());
        }
        boolean convincing = !only.says(PLANNED, STATISTIC)
                && (only.isNamedAsQuantity() || only.isNamedAsIndex() || isStepOfAnIndex(only));
        List<MeterColumnProfile> possible = numeric.stream()
                .filter(column -> column.index() == only.index() || column.hasUnitOfAmount())
                .toList();
        return convincing || possible.size() == 1 ? List.of() : indexesOf(possible);
    }

    private ValueColumnChoice chosen(List<MeterColumnProfile> used, List<Integer> candidates, List<Integer> summable) {
        MeterColumnProfile first = used.get(0);
        int opening = openingOf(first).map(MeterColumnProfile::index).orElse(SeriesColumns.NONE);
        Set<Optional<MeterValueKind>> kinds = used.stream().map(this::kindOf).collect(Collectors.toSet());
        List<Integer> leftOut = indexesOf(numeric).stream()
                .filter(column -> !indexesOf(used).contains(column) && column != opening)
                .toList();
        return new ValueColumnChoice(
                first.index(),
                candidates,
                summable,
                kinds.size() == 1 ? kinds.iterator().next() : Optional.empty(),
                first.trend().onlyRises() && !isStepOfAnIndex(first),
                isStepOfAnIndex(first),
                opening,
                leftOut);
    }

    private List<MeterColumnProfile> likeliest(SeriesUnit wanted) {
        List<MeterColumnProfile> quantities = filteredOrAll(numeric, column -> !column.isNoQuantity());
        List<MeterColumnProfile> closing = filteredOrAll(
                quantities, column -> othersThan(column).noneMatch(other -> other.isClosingIndexOf(column)));
        List<MeterColumnProfile> metered = filteredOrAll(
                closing,
                column -> column.mayBeZone() || !(column.says(PLANNED, STATISTIC) || column.isConstantParameter()));
        List<MeterColumnProfile> amounts = metered.stream()
                .filter(column -> !isIndex(column) && (column.isNamedAsQuantity() || isStepOfAnIndex(column)))
                .toList();
        if (amounts.isEmpty()) {
            return oneOfVolumeAndEnergy(metered, wanted);
        }

        if (amounts.stream().allMatch(this::isFlatBesideRisingIndex)) {
            return metered;
        }

        List<MeterColumnProfile> named = filteredOrAll(
                amounts, column -> column.says(CONSUMPTION) || !column.unit().isEmpty());
        List<MeterColumnProfile> noRates = filteredOrAll(named, column -> !column.hasUnitOfRate());
        // An unnamed column that never changes may be a capacity, so it does not win over a flow rate.
        boolean doubtful =
                noRates.stream().allMatch(column -> column.trend().isFlat() && !column.says(CONSUMPTION, VALUE));
        return oneOfVolumeAndEnergy(doubtful ? named : noRates, wanted);
    }

    /** A column that stays the same while the index beside it moves unevenly does not measure the same gas. */
    private boolean isFlatBesideRisingIndex(MeterColumnProfile column) {
        return column.trend().isFlat()
                && !column.says(CONSUMPTION)
                && !isStepOfAnIndex(column)
                && othersThan(column)
                        .anyMatch(
                                other -> other.isNamedAsIndex() && other.trend().risesUnevenly());
    }

    /**
     * Adds the columns headed as consumption whose cells are empty or unreadable, so that they are not silently passed
     * over.
     */
    private List<MeterColumnProfile> withUnreadable(List<MeterColumnProfile> likely) {
        if (likely.stream().anyMatch(column -> column.says(CONSUMPTION) || column.isNamedAsIndex())) {
            return likely;
        }
        Stream<MeterColumnProfile> unreadable = free.stream()
                .filter(column ->
                        column.says(CONSUMPTION) && !indexesOf(numeric).contains(column.index()))
                .filter(column -> sampleOf(column).allMatch(cell -> cell.text().matches("\\P{L}.*|")))
                .map(column -> read(column, sample))
                .filter(column -> !column.isNoQuantity());
        return Stream.concat(unreadable, likely.stream()).toList();
    }

    /**
     * Picks one of two columns that give the same gas as volume and as energy. Either is right, so nothing is asked.
     */
    private static List<MeterColumnProfile> oneOfVolumeAndEnergy(List<MeterColumnProfile> two, SeriesUnit wanted) {
        if (two.size() != 2 || !(two.get(0).isEnergyOf(two.get(1)) || two.get(1).isEnergyOf(two.get(0)))) {
            return two;
        }
        List<MeterColumnProfile> withUnit =
                filteredOrAll(two, column -> column.quantityUnit().isPresent());
        return filteredOrAll(
                        withUnit, column -> !column.quantityUnit().orElseThrow().needsCalorificFor(wanted))
                .subList(0, 1);
    }

    private boolean canBeAdded(List<MeterColumnProfile> likely) {
        Set<String> units = likely.stream()
                .map(column -> HeadingAndUnitNormalizer.foldUnit(column.unit()))
                .collect(Collectors.toSet());
        return likely.size() > 1
                && units.size() == 1
                && likely.stream()
                        .noneMatch(column -> column.isNoQuantity()
                                || column.isTotalOf(likely)
                                || openingOf(column).isPresent());
    }

    /** Reads all the rows unless the sample is decisive, since an index stands still while no gas is taken. */
    private Optional<MeterValueKind> kindOf(MeterColumnProfile column) {
        if (isStepOfAnIndex(column) || openingOf(column).isPresent()) {
            return Optional.of(MeterValueKind.AMOUNT);
        }
        boolean labelled = rows.stream()
                .limit(1)
                .flatMap(row -> row.texts().stream())
                .anyMatch(text -> !text.contains("_") && CONSUMPTION.isIn(text));
        MeterColumnProfile whole = column.trend().goesUpAndDown() ? column : read(column.column(), rows);
        return whole.kind(labelled || column.says(CONSUMPTION));
    }

    private boolean isIndex(MeterColumnProfile column) {
        return column.isNamedAsIndex()
                || openingOf(column).isPresent()
                || othersThan(column).anyMatch(column::accumulates);
    }

    private boolean isStepOfAnIndex(MeterColumnProfile column) {
        return !column.isNamedAsIndex() && othersThan(column).anyMatch(other -> other.accumulates(column));
    }

    private Optional<MeterColumnProfile> openingOf(MeterColumnProfile closing) {
        return othersThan(closing).filter(closing::isClosingIndexOf).findFirst();
    }

    private Stream<MeterColumnProfile> othersThan(MeterColumnProfile column) {
        return numeric.size() > MOST_COLUMNS_COMPARED
                ? Stream.empty()
                : numeric.stream().filter(other -> other.index() != column.index() && !other.isNoQuantity());
    }

    private MeterColumnProfile read(MeterFileColumnClues column, List<RawRow> from) {
        List<Double> numbers = from.stream()
                .map(row -> cells.findNumber(column.cellIn(row), column.index())
                        .map(BigDecimal::doubleValue)
                        .orElse(Double.NaN))
                .toList();
        return new MeterColumnProfile(column, numbers);
    }

    private boolean isMostlyNumbers(MeterColumnProfile profile) {
        long filled = sampleOf(profile.column()).filter(cell -> !cell.isEmpty()).count();
        return 2L * Lists.count(profile.numbers(), number -> !number.isNaN()) >= filled;
    }

    private Stream<RawCell> sampleOf(MeterFileColumnClues column) {
        return sample.stream().map(column::cellIn);
    }

    /** Those that pass the test, or all of them if none does. */
    private static List<MeterColumnProfile> filteredOrAll(
            List<MeterColumnProfile> all, Predicate<MeterColumnProfile> test) {
        List<MeterColumnProfile> passed = all.stream().filter(test).toList();
        return passed.isEmpty() ? all : passed;
    }

    private static List<Integer> indexesOf(List<MeterColumnProfile> found) {
        return found.stream().map(MeterColumnProfile::index).toList();
    }
}

package pl.tariffworkbench.io.series.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.io.cells.AmbiguityAnswers;
import pl.tariffworkbench.io.cells.CellProblem;
import pl.tariffworkbench.io.cells.CellReader;
import pl.tariffworkbench.io.cells.Headings;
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
    private final CellReader cells;
    private final int intervalColumn;
    private final List<NumberColumn> numeric;

    ValueColumnFinder(SeriesTable table, SeriesColumns columns, List<RawRow> rows) {
        this.table = table;
        this.columns = columns;
        this.rows = rows;
        this.intervalColumn =
                table.intervals(columns).map(NumberedIntervals::column).orElse(SeriesColumns.NONE);
        this.sample = rows.subList(0, Math.min(rows.size(), ROWS_SAMPLED));
        // Either decimal mark will do for judging, and the user is asked about it only for the chosen column.
        this.cells = new CellReader(table.table(), AmbiguityAnswers.UNKNOWN.with(AmbiguityAnswers.DecimalMark.COMMA));
        this.numeric = freeColumns()
                .filter(column -> sample.stream().anyMatch(row -> CellReader.looksLikeNumber(row.cell(column))))
                .mapToObj(column -> read(column, sample))
                .filter(column -> column.isNamedAsQuantity() || isMostlyNumbers(column))
                .toList();
    }

    ValueColumn find(SeriesUnit wanted) {
        List<NumberColumn> likely = withUnreadable(likeliest(wanted));
        List<Integer> summable = canBeAdded(likely) ? indexesOf(likely) : List.of();
        if (columns.value() >= 0) {
            return chosen(List.of(read(columns.value(), sample)), List.of(), summable);
        }
        if (columns.value() == SeriesColumns.SUM && !summable.isEmpty()) {
            return chosen(likely, List.of(), summable);
        }
        if (likely.isEmpty()) {
            List<Integer> any = freeColumns().boxed().toList();
            return chosen(
                    List.of(read(any.isEmpty() ? 0 : any.get(0), sample)), any.size() > 1 ? any : List.of(), summable);
        }
        return chosen(
                likely.subList(0, 1), likely.size() > 1 ? indexesOf(likely) : doubtsAbout(likely.get(0)), summable);
    }

    /** The columns to ask about when elimination has left one, but that one is not clearly the gas taken. */
    private List<Integer> doubtsAbout(NumberColumn only) {
        // Hourly rates give no total, so a file of daily peaks needs no question.
        boolean statistic = only.says(HeadingWord.STATISTIC)
                && only.quantityUnit().filter(SeriesUnit::isRate).isEmpty();
        if (only.isNoQuantity() || statistic) {
            return List.of(only.index());
        }
        boolean convincing = !only.says(HeadingWord.PLANNED, HeadingWord.STATISTIC)
                && (only.isNamedAsQuantity() || only.isHeadedAsIndex() || isStepOfAnIndex(only));
        List<NumberColumn> possible = numeric.stream()
                .filter(column -> column.index() == only.index()
                        || column.quantityUnit().filter(unit -> !unit.isRate()).isPresent())
                .toList();
        return convincing || possible.size() == 1 ? List.of() : indexesOf(possible);
    }

    private ValueColumn chosen(List<NumberColumn> used, List<Integer> rivals, List<Integer> summable) {
        NumberColumn first = used.get(0);
        int opening = openingOf(first).map(NumberColumn::index).orElse(SeriesColumns.NONE);
        Set<Optional<ValueKind>> kinds = used.stream().map(this::kindOf).collect(Collectors.toSet());
        List<Integer> leftOut = indexesOf(numeric).stream()
                .filter(column -> !indexesOf(used).contains(column) && column != opening)
                .toList();
        return new ValueColumn(
                first.index(),
                rivals,
                summable,
                kinds.size() == 1 ? kinds.iterator().next() : Optional.empty(),
                first.trend().onlyRises() && !isStepOfAnIndex(first),
                isStepOfAnIndex(first),
                opening,
                leftOut);
    }

    private List<NumberColumn> likeliest(SeriesUnit wanted) {
        List<NumberColumn> quantities = narrowed(numeric, column -> !column.isNoQuantity());
        List<NumberColumn> closing =
                narrowed(quantities, column -> othersThan(column).noneMatch(other -> other.closes(column)));
        List<NumberColumn> metered = narrowed(
                closing,
                column -> column.mayBeZone()
                        || !(column.says(HeadingWord.PLANNED, HeadingWord.STATISTIC) || column.isConstantTerm()));
        List<NumberColumn> amounts = metered.stream()
                .filter(column -> !isIndex(column) && (column.isNamedAsQuantity() || isStepOfAnIndex(column)))
                .toList();
        if (amounts.isEmpty()) {
            return oneOfVolumeAndEnergy(metered, wanted);
        }

        if (amounts.stream().allMatch(this::ignoresAnIndex)) {
            return metered;
        }

        List<NumberColumn> named = narrowed(
                amounts,
                column -> column.says(HeadingWord.CONSUMPTION) || !column.unit().isEmpty());
        List<NumberColumn> noRates = narrowed(
                named,
                column -> column.quantityUnit().filter(SeriesUnit::isRate).isEmpty());
        // An unknown figure that never changes may be a capacity, so it does not win over a rate of flow.
        boolean doubtful = noRates.stream()
                .allMatch(
                        column -> column.trend().isFlat() && !column.says(HeadingWord.CONSUMPTION, HeadingWord.VALUE));
        return oneOfVolumeAndEnergy(doubtful ? named : noRates, wanted);
    }

    /** A figure that stays the same while the index beside it moves unevenly is no record of the same gas. */
    private boolean ignoresAnIndex(NumberColumn column) {
        return column.trend().isFlat()
                && !column.says(HeadingWord.CONSUMPTION)
                && !isStepOfAnIndex(column)
                && othersThan(column)
                        .anyMatch(other ->
                                other.isHeadedAsIndex() && other.trend().risesUnevenly());
    }

    /** A column that is headed as consumption is not passed over only because its cells are empty or spoilt. */
    private List<NumberColumn> withUnreadable(List<NumberColumn> likely) {
        if (likely.stream().anyMatch(column -> column.says(HeadingWord.CONSUMPTION) || column.isHeadedAsIndex())) {
            return likely;
        }
        Stream<NumberColumn> unreadable = freeColumns()
                .filter(column ->
                        !indexesOf(numeric).contains(column) && HeadingWord.CONSUMPTION.isIn(table.heading(column)))
                .filter(column ->
                        sample.stream().allMatch(row -> row.cell(column).text().matches("\\P{L}.*|")))
                .mapToObj(column -> read(column, sample))
                .filter(column -> !column.isNoQuantity());
        return Stream.concat(unreadable, likely.stream()).toList();
    }

    /** Either gives the right answer, so no question is needed. */
    private static List<NumberColumn> oneOfVolumeAndEnergy(List<NumberColumn> two, SeriesUnit wanted) {
        if (two.size() != 2 || !(two.get(0).isEnergyOf(two.get(1)) || two.get(1).isEnergyOf(two.get(0)))) {
            return two;
        }
        List<NumberColumn> withUnit =
                narrowed(two, column -> column.quantityUnit().isPresent());
        return narrowed(withUnit, column -> !column.quantityUnit().orElseThrow().needsCalorificFor(wanted))
                .subList(0, 1);
    }

    private boolean canBeAdded(List<NumberColumn> likely) {
        return likely.size() > 1
                && likely.stream()
                                .map(column -> Headings.foldUnit(column.unit()))
                                .distinct()
                                .count()
                        == 1
                && likely.stream()
                        .noneMatch(column -> column.isNoQuantity()
                                || column.isTotalOf(likely)
                                || openingOf(column).isPresent());
    }

    /** It goes by all the rows, since an index stands still while no gas is taken. */
    private Optional<ValueKind> kindOf(NumberColumn column) {
        if (isStepOfAnIndex(column) || openingOf(column).isPresent()) {
            return Optional.of(ValueKind.AMOUNT);
        }
        boolean labelled = rows.stream()
                .limit(1)
                .flatMap(row -> row.filled().stream())
                .anyMatch(cell -> !cell.text().contains("_") && HeadingWord.CONSUMPTION.isIn(cell.text()));
        NumberColumn whole = column.trend().goesUpAndDown() ? column : read(column.index(), rows);
        return whole.kind(labelled || column.says(HeadingWord.CONSUMPTION));
    }

    private boolean isIndex(NumberColumn column) {
        return column.isHeadedAsIndex()
                || openingOf(column).isPresent()
                || othersThan(column).anyMatch(column::accumulates);
    }

    private boolean isStepOfAnIndex(NumberColumn column) {
        return !column.isHeadedAsIndex() && othersThan(column).anyMatch(other -> other.accumulates(column));
    }

    private Optional<NumberColumn> openingOf(NumberColumn closing) {
        return othersThan(closing).filter(closing::closes).findFirst();
    }

    private Stream<NumberColumn> othersThan(NumberColumn column) {
        return numeric.size() > MOST_COLUMNS_COMPARED
                ? Stream.empty()
                : numeric.stream().filter(other -> other.index() != column.index() && !other.isNoQuantity());
    }

    private IntStream freeColumns() {
        return IntStream.range(0, table.width())
                .filter(column -> !columns.isTime(column)
                        && column != intervalColumn
                        && !columns.filters().containsKey(column)
                        && !table.isPartOfTime(column));
    }

    private NumberColumn read(int column, List<RawRow> from) {
        List<Double> numbers = from.stream().map(row -> numberIn(row, column)).toList();
        return NumberColumn.of(column, table.heading(column), table.unitWrittenIn(column), numbers);
    }

    private boolean isMostlyNumbers(NumberColumn column) {
        long numbers =
                column.numbers().stream().filter(number -> !number.isNaN()).count();
        return 2 * numbers
                >= sample.stream()
                        .filter(row -> !row.cell(column.index()).isEmpty())
                        .count();
    }

    private double numberIn(RawRow row, int column) {
        try {
            return cells.number(row.cell(column), column).doubleValue();
        } catch (CellProblem unreadable) {
            return Double.NaN;
        }
    }

    /** Those that pass the test, or all of them if none does. */
    private static List<NumberColumn> narrowed(List<NumberColumn> all, Predicate<NumberColumn> test) {
        List<NumberColumn> passed = all.stream().filter(test).toList();
        return passed.isEmpty() ? all : passed;
    }

    private static List<Integer> indexesOf(List<NumberColumn> found) {
        return found.stream().map(NumberColumn::index).toList();
    }
}

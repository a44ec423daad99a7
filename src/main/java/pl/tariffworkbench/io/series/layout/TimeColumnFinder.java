package pl.tariffworkbench.io.series.layout;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.cells.ClockTime;
import pl.tariffworkbench.io.cells.DateCellSplitter;
import pl.tariffworkbench.io.cells.DayMonthOrder;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.HeadingMatcher;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.cells.ImportQuestion;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.cells.UnreadableCellException;
import pl.tariffworkbench.io.table.CsvOrXlsxTable;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;

/** Picks the columns that say when each row's gas was taken. */
final class TimeColumnFinder {

    /** Without a heading to say so, numbers are hours only if they count at least this far within one date. */
    private static final int SHORTEST_COUNT = 6;

    private static final int ROWS_SAMPLED = 500;

    private final HeadedTable table;
    private final NumberAndDateCellReader cells;

    private TimeColumnFinder(HeadedTable table) {
        this.table = table;
        this.cells = new NumberAndDateCellReader(
                table, ImportAnswers.NONE.with(ImportQuestion.DAY_ORDER, DayMonthOrder.DMY));
    }

    static SeriesColumns guess(TableWithDerivedTimes derived) {
        TimeColumnFinder finder = new TimeColumnFinder(derived.table());
        SeriesColumns columns = derived.added();
        List<Integer> dates = finder.dateColumns();
        if (columns.date() == SeriesColumns.NONE) {
            int date = dates.stream().min(finder.likeliestFirst()).orElse(0);
            int end = dates.stream()
                    .filter(column -> column != date && finder.isEnd(date, column))
                    .findFirst()
                    .orElse(SeriesColumns.NONE);
            columns = columns.withDate(date).withEnd(end);
        }

        int date = columns.date();
        if (columns.hour() != SeriesColumns.NONE || finder.hasTimes(date)) {
            return columns;
        }
        List<Integer> free = finder.columns()
                .filter(column -> !dates.contains(column) && !derived.sources().contains(column))
                .boxed()
                .toList();
        return columns.withHour(finder.timeOfDay(date, free));
    }

    /** Clock times come first, then numbered parts of the day, then numbered hours. */
    private int timeOfDay(int date, List<Integer> free) {
        Optional<Integer> hours =
                free.stream().filter(column -> isHours(date, column)).findFirst();
        if (hours.filter(this::isClockTimes).isPresent()) {
            return hours.get();
        }
        return free.stream()
                .filter(column -> NumberedIntervals.isHeadedAsIntervals(heading(column))
                        || (hours.isEmpty() && column < table.headings().size() - 1))
                .filter(column -> NumberedIntervals.ofDay(table, date, column).isPresent())
                .filter(column -> hours.isEmpty() || countTexts(column) > countTexts(hours.get()))
                .min(Comparator.comparing(column -> MeterColumnKeyword.IDENTIFIER.isIn(heading(column))))
                .or(() -> hours)
                .orElse(SeriesColumns.NONE);
    }

    private boolean isClockTimes(int column) {
        return TimeCellPatterns.mostly(table, column, cell -> cell.text().contains(":"));
    }

    /** Months and bare numbers count only where nothing is written as a date. */
    private List<Integer> dateColumns() {
        List<IntPredicate> tests = List.of(
                column -> isDates(column) && !MeterColumnKeyword.PAPERWORK.isIn(heading(column)),
                column -> TimeCellPatterns.mostly(table, column, TimeCellPatterns::isMonth),
                this::isDates,
                column -> mayBeBareDates(column)
                        && TimeCellPatterns.mostly(table, column, TimeCellPatterns::isDateNumber),
                column -> mayBeBareDates(column)
                        && TimeCellPatterns.mostly(table, column, TimeCellPatterns::isCompactMonth));
        return tests.stream()
                .map(test -> columns().filter(test).boxed().toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private boolean isDates(int column) {
        // A meter index such as 20130105 is written like a date.
        boolean quantity = !HeadingMatcher.unitOf(heading(column)).isEmpty() && column > 0;
        return !quantity && TimeCellPatterns.mostly(table, column, DateCellSplitter::looksLikeDate);
    }

    private boolean mayBeBareDates(int column) {
        String heading = heading(column);
        boolean headedAsTime = Stream.of(
                        MeterColumnKeyword.DAY,
                        MeterColumnKeyword.MONTH,
                        MeterColumnKeyword.BEGINNING,
                        MeterColumnKeyword.ENDING)
                .anyMatch(word -> word.isIn(heading));
        return column == 0
                || (headedAsTime
                        && HeadingMatcher.unitOf(heading).isEmpty()
                        && !MeterColumnKeyword.INDEX.isIn(heading));
    }

    /** A beginning comes before an end, and a column of hours before the gas days that they belong to. */
    private Comparator<Integer> likeliestFirst() {
        return Comparator.<Integer, Boolean>comparing(column -> MeterColumnKeyword.ENDING.isIn(heading(column)))
                .thenComparing(column -> countTexts(column) == 1)
                .thenComparing(column -> !hasTimes(column));
    }

    private boolean isEnd(int date, int column) {
        if (MeterColumnKeyword.ENDING.isIn(heading(column))) {
            return countTexts(column) > 1 || countTexts(date) == 1;
        }
        List<Optional<LocalDate>> starts = datesIn(date);
        List<Optional<LocalDate>> ends = datesIn(column);
        long joined = IntStream.range(1, starts.size())
                .filter(index -> ends.get(index - 1)
                        .filter(end -> starts.get(index).equals(Optional.of(end))
                                || starts.get(index).equals(Optional.of(end.plusDays(1))))
                        .isPresent())
                .count();
        return column == date + 1 && !starts.equals(ends) && 2 * joined >= starts.size() - 1;
    }

    private List<Optional<LocalDate>> datesIn(int column) {
        return table.rows().stream()
                .limit(CsvOrXlsxTable.TOP_ROWS)
                .map(row -> dateIn(row, column))
                .toList();
    }

    private Optional<LocalDate> dateIn(RawRow row, int column) {
        try {
            return Optional.of(cells.stamp(row.cell(column), column).date());
        } catch (UnreadableCellException unreadable) {
            return Optional.empty();
        }
    }

    private boolean hasTimes(int column) {
        return table.filledCells(column)
                .limit(CsvOrXlsxTable.TOP_ROWS)
                .map(RawCell::text)
                .anyMatch(text -> text.contains(":") && !text.matches(".*[ T]0?0:00(:00(\\.0+)?)?"));
    }

    /** Plain numbers count as hours only where a date comes again and again, so that small quantities do not. */
    private boolean isHours(int date, int column) {
        String heading = heading(column);
        String unit = HeadingMatcher.unitOf(heading);
        if ((!unit.isEmpty() && !HeadingMatcher.isSame(unit, Unit.HOUR))
                || !TimeCellPatterns.mostly(
                        table, column, cell -> ClockTime.parse(cell.text()).isPresent())) {
            return false;
        }
        if (isClockTimes(column)) {
            return !MeterColumnKeyword.STATISTIC.isIn(heading);
        }
        if (MeterColumnKeyword.HOUR.isIn(heading)) {
            return repeatsDates(date);
        }
        boolean named = Stream.of(
                        MeterColumnKeyword.CONSUMPTION,
                        MeterColumnKeyword.VALUE,
                        MeterColumnKeyword.SERIES_NAME,
                        MeterColumnKeyword.METER)
                .anyMatch(word -> word.isIn(heading));
        return !named && column < table.headings().size() - 1 && countsWithinDates(date, column);
    }

    private boolean repeatsDates(int date) {
        List<RawRow> rows = table.rows().stream().limit(ROWS_SAMPLED).toList();
        return rows.stream().map(row -> row.cell(date)).distinct().count() < rows.size();
    }

    private boolean countsWithinDates(int date, int column) {
        Map<RawCell, Set<String>> byDate = table.rows().stream()
                .limit(ROWS_SAMPLED)
                .collect(Collectors.groupingBy(
                        row -> row.cell(date),
                        Collectors.mapping(row -> row.cell(column).text(), Collectors.toSet())));
        return byDate.values().stream().anyMatch(hours -> hours.size() >= SHORTEST_COUNT)
                && table.filledCells(column)
                        .limit(ROWS_SAMPLED)
                        .allMatch(cell -> ClockTime.parse(cell.text()).isPresent());
    }

    private long countTexts(int column) {
        return table.filledCells(column).limit(ROWS_SAMPLED).distinct().count();
    }

    private String heading(int column) {
        return table.headings().get(column);
    }

    private IntStream columns() {
        return IntStream.range(0, table.headings().size());
    }
}

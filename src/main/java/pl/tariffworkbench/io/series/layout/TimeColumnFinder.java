package pl.tariffworkbench.io.series.layout;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.BEGINNING;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.DAY;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.ENDING;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.HOUR;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.IDENTIFIER;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.INDEX;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.MONTH;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.PAPERWORK;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.STATISTIC;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.cells.DateCellSplitter;
import pl.tariffworkbench.io.cells.DayMonthOrder;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;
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

    private TimeColumnFinder() {}

    static SeriesColumns guess(TableWithNormalizedTimes derived) {
        List<MeterFileColumnClues> all = MeterFileColumnClues.allIn(derived.table());
        List<MeterFileColumnClues> dates = dateColumns(all);
        SeriesColumns columns = derived.added();
        if (columns.date() == SeriesColumns.NONE) {
            MeterFileColumnClues start = dates.stream().min(likeliestFirst()).orElse(all.get(0));
            Optional<MeterFileColumnClues> end =
                    dates.stream().filter(column -> isEnd(start, column)).findFirst();
            columns = columns.withDate(start.index())
                    .withEnd(end.map(MeterFileColumnClues::index).orElse(SeriesColumns.NONE));
        }

        MeterFileColumnClues date = all.get(columns.date());
        if (columns.hasHour() || hasTimes(date)) {
            return columns;
        }
        List<MeterFileColumnClues> free = all.stream()
                .filter(column -> !dates.contains(column) && !derived.sources().contains(column.index()))
                .toList();
        return columns.withHour(
                timeOfDay(date, free).map(MeterFileColumnClues::index).orElse(SeriesColumns.NONE));
    }

    /** Clock times come first, then numbered parts of the day, then numbered hours. */
    private static Optional<MeterFileColumnClues> timeOfDay(
            MeterFileColumnClues date, List<MeterFileColumnClues> free) {
        Optional<MeterFileColumnClues> hours =
                free.stream().filter(column -> isHours(date, column)).findFirst();
        if (hours.isPresent() && isClockTimes(hours.get())) {
            return hours;
        }
        return free.stream()
                .filter(column -> SubHourNumberColumn.isHeadedAsIntervals(column.heading())
                        || (hours.isEmpty() && !column.isLast()))
                .filter(column ->
                        SubHourNumberColumn.ofDay(date.index(), column).isPresent())
                .filter(column -> hours.isEmpty() || countTexts(column) > countTexts(hours.get()))
                .min(Comparator.comparing(column -> column.says(IDENTIFIER)))
                .or(() -> hours);
    }

    private static boolean isClockTimes(MeterFileColumnClues column) {
        return column.mostly(cell -> cell.text().contains(":"));
    }

    /** The columns that hold dates. Months and bare numbers count only if no column has ordinary dates. */
    private static List<MeterFileColumnClues> dateColumns(List<MeterFileColumnClues> all) {
        List<Predicate<MeterFileColumnClues>> tests = List.of(
                column -> isDates(column) && !column.says(PAPERWORK),
                column -> column.mostly(TimeCellPatterns::isMonth),
                TimeColumnFinder::isDates,
                column -> mayBeBareDates(column) && column.mostly(TimeCellPatterns::isDateNumber),
                column -> mayBeBareDates(column) && column.mostly(TimeCellPatterns::isCompactMonth));
        return tests.stream()
                .map(test -> all.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static boolean isDates(MeterFileColumnClues column) {
        // A meter index such as 20130105 is written like a date.
        boolean quantity = !column.headingUnit().isEmpty() && column.index() > 0;
        return !quantity && column.mostly(DateCellSplitter::looksLikeDate);
    }

    private static boolean mayBeBareDates(MeterFileColumnClues column) {
        boolean headedAsTime = column.says(DAY, MONTH, BEGINNING, ENDING);
        return column.index() == 0 || (headedAsTime && column.headingUnit().isEmpty() && !column.says(INDEX));
    }

    /** Prefers a start to an end, a changing column to a constant one, and dates with times to bare dates. */
    private static Comparator<MeterFileColumnClues> likeliestFirst() {
        return Comparator.comparing((MeterFileColumnClues column) -> column.says(ENDING))
                .thenComparing(column -> countTexts(column) == 1)
                .thenComparing(column -> !hasTimes(column));
    }

    private static boolean isEnd(MeterFileColumnClues start, MeterFileColumnClues column) {
        if (column.says(ENDING)) {
            return column.index() != start.index() && (countTexts(column) > 1 || countTexts(start) == 1);
        }
        if (column.index() != start.index() + 1) {
            return false;
        }
        List<Optional<LocalDate>> starts = datesIn(start);
        List<Optional<LocalDate>> ends = datesIn(column);
        long joined = IntStream.range(1, starts.size())
                .filter(index -> ends.get(index - 1)
                        .filter(end -> starts.get(index).equals(Optional.of(end))
                                || starts.get(index).equals(Optional.of(end.plusDays(1))))
                        .isPresent())
                .count();
        return !starts.equals(ends) && 2 * joined >= starts.size() - 1;
    }

    private static List<Optional<LocalDate>> datesIn(MeterFileColumnClues column) {
        NumberAndDateCellReader cells = new NumberAndDateCellReader(
                column.table(), ImportAnswers.NONE.with(ImportQuestion.DAY_ORDER, DayMonthOrder.DMY));
        List<Optional<LocalDate>> dates = new ArrayList<>();
        for (RawRow row : topRows(column, CsvOrXlsxTable.TOP_ROWS)) {
            try {
                dates.add(Optional.of(
                        cells.stamp(column.cellIn(row), column.index()).date()));
            } catch (UnreadableCellException unreadable) {
                dates.add(Optional.empty());
            }
        }
        return dates;
    }

    private static boolean hasTimes(MeterFileColumnClues column) {
        return column.topCells().stream()
                .map(RawCell::text)
                .anyMatch(text -> text.contains(":") && !text.matches(".*[ T]0?0:00(:00(\\.0+)?)?"));
    }

    /** Plain numbers count as hours only where a date comes again and again, so that small quantities do not. */
    private static boolean isHours(MeterFileColumnClues date, MeterFileColumnClues column) {
        String unit = column.headingUnit();
        if ((!unit.isEmpty() && !HeadingAndUnitNormalizer.isSame(unit, Unit.HOUR))
                || !column.mostly(TimeCellPatterns::isTimeOfDay)) {
            return false;
        }
        if (isClockTimes(column)) {
            return !column.says(STATISTIC);
        }
        List<RawRow> sample = topRows(column, ROWS_SAMPLED);
        Map<RawCell, Set<String>> byDate = sample.stream()
                .collect(groupingBy(
                        date::cellIn, mapping(row -> column.cellIn(row).text(), toSet())));
        if (column.says(HOUR)) {
            return byDate.size() < sample.size();
        }
        return !column.namesQuantityOrSeries()
                && !column.isLast()
                && byDate.values().stream().anyMatch(hours -> hours.size() >= SHORTEST_COUNT)
                && column.filledCells().limit(ROWS_SAMPLED).allMatch(TimeCellPatterns::isTimeOfDay);
    }

    private static long countTexts(MeterFileColumnClues column) {
        return column.filledCells().limit(ROWS_SAMPLED).distinct().count();
    }

    private static List<RawRow> topRows(MeterFileColumnClues column, int most) {
        return column.table().rows().stream().limit(most).toList();
    }
}

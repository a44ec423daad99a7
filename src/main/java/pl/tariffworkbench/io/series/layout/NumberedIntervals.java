package pl.tariffworkbench.io.series.layout;

import java.time.Duration;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.ClockTime;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.HeadingMatcher;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.cells.UnreadableCellException;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;

/**
 * A column that numbers the parts of each day, as 1 to 96 does its quarter-hours, or the quarters of each hour. A part
 * is read as a numbered hour and its minutes, so that the clock changes are found as they are for numbered hours.
 *
 * @param first the number of the first part: 0 or 1
 * @param ofHour whether the numbers begin anew each hour
 */
public record NumberedIntervals(int column, int minutes, int first, boolean ofHour) {

    private static final Pattern NUMBER = Pattern.compile("(?i)(?:qh?|kw)? ?(\\d{1,3})(?:\\.|[.,]0+)?");
    private static final int MINUTES_IN_HOUR = 60;
    private static final int QUARTER = 15;
    private static final int QUARTERS_IN_HOUR = 4;
    private static final int HOURS_IN_SHORTEST_DAY = 23;
    private static final int HOURS_IN_LONGEST_DAY = 25;

    /** Those that go with a column of hours: its own numbers, or the quarters that stand beside it. */
    static Optional<NumberedIntervals> of(HeadedTable table, int date, int hour) {
        return hour == SeriesColumns.NONE
                ? Optional.empty()
                : ofDay(table, date, hour).or(() -> ofHours(table, date, hour));
    }

    /** Empty unless the column counts the parts of a day, whose length its heading or its highest number tells. */
    static Optional<NumberedIntervals> ofDay(HeadedTable table, int date, int column) {
        String heading = table.headings().get(column);
        if (!mayNumberIntervals(table, column)) {
            return Optional.empty();
        }
        Collection<BitSet> days = numbersByDate(table, date, column);
        // A number that follows no other may be a slip, and says nothing of the day's length.
        int highest = days.stream()
                .flatMapToInt(day -> day.stream().filter(number -> number > 0 && day.get(number - 1)))
                .max()
                .orElse(0);
        int first = days.stream().anyMatch(day -> day.get(0)) ? 0 : 1;
        int count = highest + 1 - first;
        // Quarters that end at 4 are those of an hour or of a year.
        if (MeterColumnKeyword.QUARTER_HOUR.isIn(heading) && highest > QUARTERS_IN_HOUR) {
            return Optional.of(new NumberedIntervals(column, QUARTER, first, false));
        }

        boolean fillsADay = days.stream().anyMatch(day -> 2 * day.cardinality() > count);
        // Under "No." or "ID", a few dozen numbers may as well be those of customers.
        boolean mayBeNames = MeterColumnKeyword.IDENTIFIER.isIn(heading) && !isHeadedAsIntervals(heading);
        return (mayBeNames ? Stream.of(QUARTER) : Stream.of(30, QUARTER, 10, 5))
                .filter(minutes -> fillsADay
                        && count * minutes >= HOURS_IN_SHORTEST_DAY * MINUTES_IN_HOUR
                        && count * minutes <= HOURS_IN_LONGEST_DAY * MINUTES_IN_HOUR)
                .findFirst()
                .map(minutes -> new NumberedIntervals(column, minutes, first, false));
    }

    static boolean isHeadedAsIntervals(String heading) {
        return MeterColumnKeyword.QUARTER_HOUR.isIn(heading) || MeterColumnKeyword.INTERVAL.isIn(heading);
    }

    /** The row's numbered hour, from 1 unless the file has a column of hours from 0, and the minutes within it. */
    public ClockTime timeIn(RawRow row, int hourColumn) throws UnreadableCellException {
        int part = numberIn(row.cell(column)) - first;
        int perHour = MINUTES_IN_HOUR / minutes;
        if (part < 0 || part >= (ofHour ? perHour : perHour * HOURS_IN_LONGEST_DAY)) {
            throw new UnreadableCellException(
                    "series.noSuchInterval", Value.of(row.cell(column).text()), minutes);
        }
        ClockTime start = ofHour
                ? NumberAndDateCellReader.time(row.cell(hourColumn))
                : new ClockTime(Duration.ofHours(1), ClockTime.Form.NUMBER, false, null);
        return start.at(start.sinceMidnight().plusMinutes((long) part * minutes), ClockTime.Form.NUMBER);
    }

    private static Optional<NumberedIntervals> ofHours(HeadedTable table, int date, int hour) {
        return IntStream.range(0, table.headings().size())
                .filter(column -> column != hour
                        && isHeadedAsIntervals(table.headings().get(column))
                        && mayNumberIntervals(table, column))
                .filter(column -> {
                    BitSet numbers = new BitSet();
                    numbersByDate(table, date, column).forEach(numbers::or);
                    return numbers.cardinality() == QUARTERS_IN_HOUR && numbers.get(1) && numbers.get(QUARTERS_IN_HOUR);
                })
                .filter(column -> TimeCellPatterns.mostly(
                        table, hour, cell -> !cell.text().contains(":")))
                .filter(column -> dividesHours(table, hour, column))
                .mapToObj(column -> new NumberedIntervals(column, QUARTER, 1, true))
                .findFirst();
    }

    private static boolean mayNumberIntervals(HeadedTable table, int column) {
        String heading = table.headings().get(column);
        boolean namesOtherThings = Stream.of(
                        MeterColumnKeyword.CONSUMPTION,
                        MeterColumnKeyword.VALUE,
                        MeterColumnKeyword.SERIES_NAME,
                        MeterColumnKeyword.METER)
                .anyMatch(word -> word.isIn(heading));
        return !namesOtherThings
                && SeriesUnit.written(HeadingMatcher.unitOf(heading), true).isEmpty()
                && TimeCellPatterns.mostly(table, column, cell -> numberIn(cell) >= 0)
                && (isHeadedAsIntervals(heading) || countsInOrder(table, column));
    }

    /** Amounts may take every value from 1 to 96 too, but not one after another. */
    private static boolean countsInOrder(HeadedTable table, int column) {
        int[] numbers =
                table.filledCells(column).mapToInt(NumberedIntervals::numberIn).toArray();
        long jumps = IntStream.range(1, numbers.length)
                .filter(row -> Math.abs(numbers[row] - numbers[row - 1]) > 1)
                .count();
        return 4 * jumps < numbers.length;
    }

    /** A tariff's periods may be numbered 1 to 4 too, but an hour has only one of them. */
    private static boolean dividesHours(HeadedTable table, int hour, int column) {
        Map<RawCell, Set<RawCell>> byHour = table.rows().stream()
                .collect(Collectors.groupingBy(
                        row -> row.cell(hour), Collectors.mapping(row -> row.cell(column), Collectors.toSet())));
        long divided = byHour.values().stream()
                .filter(parts -> parts.size() >= QUARTERS_IN_HOUR)
                .count();
        return 2 * divided >= byHour.size();
    }

    /** Reports often give a date only beside its first row. */
    private static Collection<BitSet> numbersByDate(HeadedTable table, int date, int column) {
        Map<RawCell, BitSet> byDate = new HashMap<>();
        RawCell day = RawCell.EMPTY;
        for (RawRow row : table.rows()) {
            day = row.cell(date).isEmpty() ? day : row.cell(date);
            int number = numberIn(row.cell(column));
            if (number >= 0) {
                byDate.computeIfAbsent(day, unused -> new BitSet()).set(number);
            }
        }
        return byDate.values();
    }

    /** -1 if the cell has none. */
    private static int numberIn(RawCell cell) {
        Matcher number = NUMBER.matcher(cell.text());
        return number.matches() ? Integer.parseInt(number.group(1)) : -1;
    }
}

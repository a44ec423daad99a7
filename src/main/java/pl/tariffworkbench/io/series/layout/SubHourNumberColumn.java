package pl.tariffworkbench.io.series.layout;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.IDENTIFIER;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.INTERVAL;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.QUARTER_HOUR;

import java.time.Duration;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.io.cells.ClockTime;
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
public record SubHourNumberColumn(int column, int minutes, int first, boolean ofHour) {

    private static final Pattern NUMBER = Pattern.compile("(?i)(?:qh?|kw)? ?(\\d{1,3})(?:\\.|[.,]0+)?");
    private static final int MINUTES_IN_HOUR = 60;
    private static final int QUARTER = 15;
    private static final int QUARTERS_IN_HOUR = 4;
    private static final int HOURS_IN_SHORTEST_DAY = 23;
    private static final int HOURS_IN_LONGEST_DAY = 25;

    /**
     * Checks whether the hour column itself numbers parts of a day, or else whether another column numbers its
     * quarters.
     */
    static Optional<SubHourNumberColumn> of(List<MeterFileColumnClues> all, int date, MeterFileColumnClues hour) {
        return ofDay(date, hour)
                .or(() -> all.stream()
                        .filter(column -> column.index() != hour.index() && isQuartersOf(hour, date, column))
                        .findFirst()
                        .map(column -> new SubHourNumberColumn(column.index(), QUARTER, 1, true)));
    }

    /** Empty unless the column counts the parts of a day, whose length its heading or its highest number tells. */
    static Optional<SubHourNumberColumn> ofDay(int date, MeterFileColumnClues column) {
        if (!mayNumberIntervals(column)) {
            return Optional.empty();
        }
        Collection<BitSet> days = numbersByDate(date, column);
        // A number without its predecessor may be a typing error, and says nothing of the day's length.
        int highest = days.stream()
                .flatMapToInt(day -> day.stream().filter(number -> number > 0 && day.get(number - 1)))
                .max()
                .orElse(0);
        int first = days.stream().anyMatch(day -> day.get(0)) ? 0 : 1;
        int count = highest + 1 - first;
        // Quarters numbered only up to 4 are those of an hour or of a year.
        if (column.says(QUARTER_HOUR) && highest > QUARTERS_IN_HOUR) {
            return Optional.of(new SubHourNumberColumn(column.index(), QUARTER, first, false));
        }

        boolean fillsADay = days.stream().anyMatch(day -> 2 * day.cardinality() > count);
        // Under "No." or "ID", a few dozen numbers may as well be those of customers.
        boolean mayBeNames = column.says(IDENTIFIER) && !isHeadedAsIntervals(column.heading());
        return (mayBeNames ? Stream.of(QUARTER) : Stream.of(30, QUARTER, 10, 5))
                .filter(minutes -> fillsADay
                        && count * minutes >= HOURS_IN_SHORTEST_DAY * MINUTES_IN_HOUR
                        && count * minutes <= HOURS_IN_LONGEST_DAY * MINUTES_IN_HOUR)
                .findFirst()
                .map(minutes -> new SubHourNumberColumn(column.index(), minutes, first, false));
    }

    static boolean isHeadedAsIntervals(String heading) {
        return QUARTER_HOUR.isIn(heading) || INTERVAL.isIn(heading);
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

    private static boolean isQuartersOf(MeterFileColumnClues hour, int date, MeterFileColumnClues column) {
        if (!isHeadedAsIntervals(column.heading()) || !mayNumberIntervals(column)) {
            return false;
        }
        BitSet numbers = new BitSet();
        numbersByDate(date, column).forEach(numbers::or);
        boolean oneToFour =
                numbers.cardinality() == QUARTERS_IN_HOUR && numbers.get(1) && numbers.get(QUARTERS_IN_HOUR);
        return oneToFour && hour.mostly(cell -> !cell.text().contains(":")) && dividesHours(hour, column);
    }

    private static boolean mayNumberIntervals(MeterFileColumnClues column) {
        return !column.namesQuantityOrSeries()
                && SeriesUnit.written(column.headingUnit(), true).isEmpty()
                && column.mostly(cell -> numberIn(cell) >= 0)
                && (isHeadedAsIntervals(column.heading()) || countsInOrder(column));
    }

    /** Amounts may take every value from 1 to 96 too, but not one after another. */
    private static boolean countsInOrder(MeterFileColumnClues column) {
        List<Integer> numbers =
                column.filledCells().map(SubHourNumberColumn::numberIn).toList();
        long jumps = Lists.countNeighbours(numbers, (before, after) -> Math.abs(after - before) > 1);
        return 4 * jumps < numbers.size();
    }

    /** A tariff's periods may be numbered 1 to 4 too, but an hour has only one of them. */
    private static boolean dividesHours(MeterFileColumnClues hour, MeterFileColumnClues column) {
        Map<RawCell, Set<RawCell>> byHour =
                column.table().rows().stream().collect(groupingBy(hour::cellIn, mapping(column::cellIn, toSet())));
        return 2 * Lists.count(byHour.values(), parts -> parts.size() >= QUARTERS_IN_HOUR) >= byHour.size();
    }

    /**
     * The numbers used under each date. A row with no date takes the one above, since reports often give it only once.
     */
    private static Collection<BitSet> numbersByDate(int date, MeterFileColumnClues column) {
        Map<RawCell, BitSet> byDate = new HashMap<>();
        RawCell day = RawCell.EMPTY;
        for (RawRow row : column.table().rows()) {
            day = row.cell(date).isEmpty() ? day : row.cell(date);
            int number = numberIn(column.cellIn(row));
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

package pl.tariffworkbench.io.series.layout;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.io.cells.ClockTime;
import pl.tariffworkbench.io.cells.DateCellSplitter;
import pl.tariffworkbench.io.cells.HeadingAndUnitNormalizer;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;

/**
 * Neighbouring headings that are themselves times, such as H01 to H24 or January to December.
 *
 * @param first the column of the first of them
 * @param times each heading's time, without its prefix and unit
 */
record WideTableTimeHeadings(Kind kind, int first, List<String> times) {

    private static final Pattern HOUR_WORD = Pattern.compile(
            "(?iu)^(?:\\p{L}+[ _.]+)*?(?:h|he|g|godz|godzina|hr|hour)[ _.]*(?=\\d)|(?<=\\d)(?: ?h| ?godz\\.?|\\.)$");
    private static final Pattern NUMBER_WITH_MARK = Pattern.compile("\\d+(?:[a-zA-Z*']|bis)?(?!\\p{L})");
    private static final Pattern INTERVAL_NUMBER = Pattern.compile("(\\p{L}*)[ _.]*(\\d{1,3})\\.?");

    /** The number of half-hours and quarter-hours in a day, without and with autumn's extra hour. */
    private static final Set<Integer> INTERVALS_IN_DAY = Set.of(48, 50, 96, 100);

    private static final int FEWEST = 3;
    private static final int FEWEST_BARE_HOURS = 23;
    private static final int FEWEST_DAYS = 28;
    private static final int MONTHS_IN_YEAR = 12;

    enum Kind {
        /** Numbered quarter- or half-hours. */
        INTERVAL(MeterColumnKeyword.INTERVAL),
        DAY_OF_MONTH(MeterColumnKeyword.DAY),
        MONTH_OF_YEAR(MeterColumnKeyword.MONTH),
        HOUR(MeterColumnKeyword.HOUR),
        YEAR(MeterColumnKeyword.YEAR),
        /** Whole dates, or months with their year. */
        DATE(MeterColumnKeyword.DAY);

        private final MeterColumnKeyword word;

        Kind(MeterColumnKeyword word) {
            this.word = word;
        }

        /** The heading of the column that holds these times after unpivoting. */
        String heading() {
            return word.code();
        }
    }

    static Optional<WideTableTimeHeadings> in(RawRow row) {
        return Stream.of(Kind.values())
                .flatMap(kind -> longestRun(kind, row).filter(run -> run.isConvincingIn(row)).stream())
                .findFirst();
    }

    int last() {
        return first + times.size() - 1;
    }

    boolean covers(int column) {
        return column >= first && column <= last();
    }

    private static Optional<WideTableTimeHeadings> longestRun(Kind kind, RawRow row) {
        List<WideTableTimeHeadings> runs = new ArrayList<>();
        int column = 0;
        while (column < row.cells().size()) {
            List<String> times = new ArrayList<>();
            Optional<String> time = timeIn(kind, row.cell(column));
            String unit = HeadingAndUnitNormalizer.unitOf(row.cell(column).text());
            while (time.isPresent()
                    && unit.equals(HeadingAndUnitNormalizer.unitOf(
                            row.cell(column + times.size()).text()))) {
                times.add(time.get());
                time = timeIn(kind, row.cell(column + times.size()));
            }
            runs.add(new WideTableTimeHeadings(kind, column, times));
            column += Math.max(1, times.size());
        }
        return runs.stream().max(Comparator.comparingInt(run -> run.times().size()));
    }

    private static Optional<String> timeIn(Kind kind, RawCell heading) {
        String text = HeadingAndUnitNormalizer.withoutUnit(heading.text());
        RawCell cell = RawCell.ofText(text);
        return switch (kind) {
            case INTERVAL -> intervalIn(text);
            case HOUR ->
                Optional.of(HOUR_WORD.matcher(text).replaceFirst(""))
                        .filter(time -> ClockTime.parse(time).isPresent());
            case DAY_OF_MONTH -> Optional.of(text).filter(day -> day.matches("0?[1-9]|[12]\\d|3[01]"));
            case MONTH_OF_YEAR ->
                Optional.of(text)
                        .filter(month -> TimeCellPatterns.isMonthName(cell) || month.matches("0?[1-9]|1[0-2]"));
            case YEAR -> Optional.of(text).filter(year -> TimeCellPatterns.isYear(cell));
            case DATE ->
                Optional.of(text)
                        .filter(date -> DateCellSplitter.looksLikeDate(cell) || TimeCellPatterns.isMonth(cell));
        };
    }

    /** The number in a heading such as "Q12". After any other word, it may be that of a meter or a point. */
    private static Optional<String> intervalIn(String heading) {
        Matcher parts = INTERVAL_NUMBER.matcher(heading);
        boolean numbersInterval = parts.matches()
                && (parts.group(1).matches("(?i)|qh?|hh") || SubHourNumberColumn.isHeadedAsIntervals(parts.group(1)));
        return numbersInterval ? Optional.of(parts.group(2)) : Optional.empty();
    }

    /** A row of data may hold small numbers or several dates too, but seldom so many in order. */
    private boolean isConvincingIn(RawRow row) {
        List<RawCell> others = IntStream.range(0, row.cells().size())
                .filter(column -> !covers(column))
                .mapToObj(row::cell)
                .toList();
        if (times.size() < 2
                || others.stream()
                        .anyMatch(cell ->
                                TimeCellPatterns.isAnyTime(cell) || NumberAndDateCellReader.looksLikeNumber(cell))) {
            return false;
        }
        if (others.stream().anyMatch(cell -> isAlike(cell, row.cell(last())))) {
            // H26 to H48, or H03b, would be left out of a run that seems whole.
            return false;
        }
        boolean bareNumbers = row.cell(first).text().matches("\\d+\\.?");
        return switch (kind) {
            case INTERVAL ->
                INTERVALS_IN_DAY.contains(times.size()) && Integer.parseInt(times.get(0)) == 1 && countsUp();
            case HOUR -> times.size() >= (bareNumbers ? FEWEST_BARE_HOURS : FEWEST) && hoursRunInOrder();
            case DAY_OF_MONTH -> times.size() >= FEWEST_DAYS && countsUp();
            case MONTH_OF_YEAR -> bareNumbers ? times.size() == MONTHS_IN_YEAR && countsUp() : times.size() >= FEWEST;
            case YEAR -> countsUp() && others.stream().noneMatch(TimeCellPatterns::isMonthName);
            case DATE ->
                others.stream().noneMatch(cell -> cell.text().endsWith(":"))
                        && Set.copyOf(times).size() == times.size()
                        && areWrittenAlike();
        };
    }

    /** Whether two headings differ only in a number, and perhaps in a mark after it. */
    private static boolean isAlike(RawCell one, RawCell other) {
        Matcher numbers = NUMBER_WITH_MARK.matcher(one.text());
        return numbers.find()
                && numbers.replaceAll("0")
                        .equalsIgnoreCase(NUMBER_WITH_MARK.matcher(other.text()).replaceAll("0"));
    }

    /** In a row of data, a date may be followed by numbers such as 2006.4, which pass for months. */
    private boolean areWrittenAlike() {
        return times.stream()
                        .map(time -> time.replaceAll("[\\p{L}\\d]+", "0"))
                        .distinct()
                        .count()
                == 1;
    }

    private boolean countsUp() {
        return Lists.mapNeighbours(times, (before, after) -> Integer.parseInt(after) - Integer.parseInt(before))
                .allMatch(step -> step == 1);
    }

    /** Midnight and an extra hour at the end may break the order. */
    private boolean hoursRunInOrder() {
        List<Duration> clock = times.stream()
                .map(time -> ClockTime.parse(time).orElseThrow().sinceMidnight())
                .toList();
        long breaks = Lists.mapNeighbours(clock, (before, after) -> after.minus(before))
                .filter(gap -> gap.isNegative()
                        || gap.toMinutes() > Duration.ofHours(1).toMinutes())
                .count();
        return breaks <= 2 && 2 * breaks < clock.size();
    }
}

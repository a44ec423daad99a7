package pl.tariffworkbench.io.series.layout;

import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.DAY;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.HOUR;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.IDENTIFIER;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.METER;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.MINUTE;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.MONTH;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.PAPERWORK;
import static pl.tariffworkbench.io.series.layout.MeterColumnKeyword.YEAR;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cells.DateCellSplitter;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;
import pl.tariffworkbench.text.parse.MonthAndDateTimeParser;

/**
 * A table with columns of ordinary dates and times added, where it writes them in some other way.
 *
 * @param added where those columns are; {@link SeriesColumns#NONE} for each that was not needed
 * @param sources the columns that they were made from
 * @param notes on what was taken from the title
 */
record TableWithNormalizedTimes(HeadedTable table, SeriesColumns added, Set<Integer> sources, List<Message> notes) {

    private static final Pattern YEAR_IN_TITLE = Pattern.compile("(?<![\\d.-])(?:19|20)\\d\\d(?![\\d-]|\\.\\d)");
    private static final Pattern TIME_WITHOUT_COLON = Pattern.compile("([01]?\\d|2[0-4])[0-5][05]");

    static TableWithNormalizedTimes of(HeadedTable table) {
        TableWithNormalizedTimes plain =
                new TableWithNormalizedTimes(table, SeriesColumns.UNKNOWN, Set.of(), List.of());
        TableWithNormalizedTimes dated = plain.hasDates()
                ? plain
                : plain.fromPeriods()
                        .or(plain::fromParts)
                        .or(plain::fromUnixTimes)
                        .or(plain::fromYears)
                        .or(plain::fromTitle)
                        .orElse(plain);
        return dated.fromHoursAndMinutes().or(dated::fromTimesWithoutColon).orElse(dated);
    }

    private boolean hasDates() {
        Predicate<RawCell> isDate = cell -> DateCellSplitter.looksLikeDate(cell)
                && TimeCellPatterns.period(cell).isEmpty();
        return find(column -> !column.says(PAPERWORK) && column.headingUnit().isEmpty(), isDate)
                .isPresent();
    }

    /** Splits a period such as "01.01.2013 – 31.01.2013" or "2013-Q1" into a start column and an end column. */
    private Optional<TableWithNormalizedTimes> fromPeriods() {
        return find(cell -> TimeCellPatterns.period(cell).isPresent())
                .map(column -> withPeriods(column, TimeCellPatterns::period));
    }

    private Optional<TableWithNormalizedTimes> fromYears() {
        return findPart(YEAR).filter(column -> !hasMonths()).map(column -> withPeriods(column, TimeCellPatterns::year));
    }

    private TableWithNormalizedTimes withPeriods(int column, Function<RawCell, Optional<List<RawCell>>> ends) {
        return withColumns(
                List.of(table.nameOf(column) + " (…–)", table.nameOf(column) + " (–…)"),
                added.withDate(table.width()).withEnd(table.width() + 1),
                List.of(column),
                row -> ends.apply(row.cell(column)).orElse(List.of(row.cell(column), RawCell.EMPTY)));
    }

    private Optional<TableWithNormalizedTimes> fromUnixTimes() {
        Predicate<MeterFileColumnClues> mayBeTime =
                column -> column.headingUnit().isEmpty() && !column.says(METER, IDENTIFIER);
        return find(mayBeTime, cell -> TimeCellPatterns.unixTime(cell).isPresent())
                .filter(column -> !hasMonths())
                .map(column -> withColumns(
                        List.of(table.nameOf(column) + " (UTC)"),
                        added.withDate(table.width()),
                        List.of(column),
                        row -> List.of(TimeCellPatterns.unixTime(row.cell(column))
                                .map(time -> RawCell.ofText(time.toString()))
                                .orElse(row.cell(column)))));
    }

    /** Joins separate columns for the year, the month and perhaps the day. The year may be in the title instead. */
    private Optional<TableWithNormalizedTimes> fromParts() {
        Optional<Integer> day = findPart(DAY);
        Optional<Integer> wholeMonth =
                find(cell -> MonthAndDateTimeParser.month(cell.text()).found().isPresent());
        if (wholeMonth.isPresent()) {
            return day.map(column -> withDates(
                    List.of(wholeMonth.get(), column),
                    day,
                    row -> row.cell(wholeMonth.get()).text()));
        }

        Optional<Integer> month = find(TimeCellPatterns::isMonthName).or(() -> findPart(MONTH));
        Optional<Integer> year = findPart(YEAR);
        Optional<String> titleYear = yearInTitle();
        if (month.isEmpty() || (year.isEmpty() && titleYear.isEmpty())) {
            return Optional.empty();
        }
        List<Integer> parts =
                Stream.of(year, month, day).flatMap(Optional::stream).toList();
        return Optional.of(withDates(
                parts,
                day,
                row -> year.map(column -> row.cell(column).text()).orElseGet(titleYear::orElseThrow) + "-"
                        + row.cell(month.get()).text()));
    }

    /** Completes rows that give only a day or an hour with the month or the date from the title. */
    private Optional<TableWithNormalizedTimes> fromTitle() {
        if (hasMonths()
                || find(column -> column.index() == 0, TimeCellPatterns::isDateNumber)
                        .isPresent()) {
            return Optional.empty();
        }
        DatesAboveHeader title = DatesAboveHeader.above(table.header().number(), table.source());
        Optional<Integer> day = findPart(DAY);
        if (day.isPresent()) {
            return title.month().map(month -> withMonthFromTitle(month, day.get()));
        }
        return find(column -> column.says(HOUR), TimeCellPatterns::isTimeOfDay)
                .flatMap(hour -> title.day().map(date -> withDayFromTitle(date, hour)));
    }

    private TableWithNormalizedTimes withMonthFromTitle(YearMonth month, int day) {
        String heading = month + " + " + table.nameOf(day);
        return withColumn(
                        heading,
                        added.withDate(table.width()),
                        List.of(day),
                        row -> month + "-" + row.cell(day).text())
                .withNote(Message.of("series.note.fromTitle", month));
    }

    private TableWithNormalizedTimes withDayFromTitle(LocalDate date, int hour) {
        SeriesColumns nowAdded = added.withDate(table.width()).withHour(hour);
        return withColumn(date.toString(), nowAdded, List.of(), row -> date.toString())
                .withNote(Message.of("series.note.fromTitle", date));
    }

    private TableWithNormalizedTimes withNote(Message note) {
        return new TableWithNormalizedTimes(table, added, sources, List.of(note));
    }

    /** Parts that make no date are joined as they are, and their row is then reported. */
    private TableWithNormalizedTimes withDates(
            List<Integer> parts, Optional<Integer> day, Function<RawRow, String> monthOf) {
        return withColumn(headingOf(parts), added.withDate(table.width()), parts, row -> {
            String written = monthOf.apply(row);
            String month = MonthAndDateTimeParser.month(written)
                    .found()
                    .map(YearMonth::toString)
                    .orElse(written);
            return month + day.map(column -> "-" + row.cell(column).text()).orElse("");
        });
    }

    private Optional<TableWithNormalizedTimes> fromHoursAndMinutes() {
        return findPart(HOUR)
                .flatMap(hour -> findPart(MINUTE)
                        .map(minute -> withTimes(
                                List.of(hour, minute),
                                row -> row.cell(hour).text() + ":"
                                        + row.cell(minute).text().replaceFirst("^\\d$", "0$0"))));
    }

    /** Converts times such as 0730. A spreadsheet drops leading zeros, so 30 is half past midnight. */
    private Optional<TableWithNormalizedTimes> fromTimesWithoutColon() {
        Predicate<MeterFileColumnClues> mayBeTime = column -> column.says(HOUR)
                && column.heading().matches("\\P{N}+")
                && column.headingUnit().isEmpty();
        return find(mayBeTime, cell -> TIME_WITHOUT_COLON.matcher(cell.text()).matches())
                .map(column -> withTimes(
                        List.of(column), row -> withColon(row.cell(column).text())));
    }

    private static String withColon(String time) {
        return time.replaceFirst("^\\d{1,3}$", "000$0").replaceFirst("^0*(\\d\\d)(\\d\\d)$", "$1:$2");
    }

    private TableWithNormalizedTimes withTimes(List<Integer> parts, Function<RawRow, String> timeOf) {
        return withColumn(headingOf(parts) + " (00:00)", added.withHour(table.width()), parts, timeOf);
    }

    private Optional<String> yearInTitle() {
        return Lists.only(table.source().rowsAbove(table.header().number() + 1).stream()
                .flatMap(row -> row.texts().stream())
                .flatMap(text -> YEAR_IN_TITLE.matcher(text).results())
                .map(MatchResult::group)
                .distinct()
                .toList());
    }

    private TableWithNormalizedTimes withColumn(
            String heading, SeriesColumns nowAdded, List<Integer> parts, Function<RawRow, String> textFor) {
        return withColumns(List.of(heading), nowAdded, parts, row -> List.of(RawCell.ofText(textFor.apply(row))));
    }

    private TableWithNormalizedTimes withColumns(
            List<String> newHeadings,
            SeriesColumns nowAdded,
            List<Integer> parts,
            Function<RawRow, List<RawCell>> cellsFor) {
        List<RawRow> rows = new ArrayList<>();
        for (int index = 0; index < table.rows().size(); index++) {
            RawRow row = table.rows().get(index);
            List<RawCell> cells = new ArrayList<>(
                    IntStream.range(0, table.width()).mapToObj(row::cell).toList());
            cells.addAll(cellsFor.apply(row));
            boolean unchanged = table.reasonToSkip(index).isPresent()
                    || table.splitNumberIn(row).isPresent();
            rows.add(unchanged ? row : new RawRow(row.number(), cells, 0));
        }
        List<String> headings =
                Stream.concat(table.headings().stream(), newHeadings.stream()).toList();
        return new TableWithNormalizedTimes(
                table.with(headings, rows),
                nowAdded,
                Stream.concat(sources.stream(), parts.stream()).collect(Collectors.toUnmodifiableSet()),
                notes);
    }

    private boolean hasMonths() {
        return find(cell -> TimeCellPatterns.isMonth(cell) || TimeCellPatterns.isCompactMonth(cell))
                .isPresent();
    }

    /** The first column that passes a test, and most of whose top cells pass another. */
    private Optional<Integer> find(Predicate<MeterFileColumnClues> columnTest, Predicate<RawCell> cellTest) {
        return MeterFileColumnClues.allIn(table).stream()
                .filter(column -> columnTest.test(column) && column.mostly(cellTest))
                .map(MeterFileColumnClues::index)
                .findFirst();
    }

    private Optional<Integer> find(Predicate<RawCell> cellTest) {
        return find(column -> true, cellTest);
    }

    private Optional<Integer> findPart(MeterColumnKeyword part) {
        return find(
                column -> column.says(part), part == YEAR ? TimeCellPatterns::isYear : TimeCellPatterns::isSmallNumber);
    }

    private String headingOf(List<Integer> parts) {
        return parts.stream().map(table::nameOf).collect(Collectors.joining(" + "));
    }
}

package pl.tariffworkbench.io.series.layout;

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
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.cells.ClockTime;
import pl.tariffworkbench.io.cells.DateCellSplitter;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.HeadingMatcher;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;
import pl.tariffworkbench.text.parse.TimeParser;

/**
 * A table with columns of ordinary dates and times added, where it writes them in some other way.
 *
 * @param added where those columns are; {@link SeriesColumns#NONE} for each that was not needed
 * @param sources the columns that they were made from
 * @param notes on what was taken from the title
 */
record TableWithDerivedTimes(HeadedTable table, SeriesColumns added, Set<Integer> sources, List<Message> notes) {

    private static final Pattern YEAR_IN_TITLE = Pattern.compile("(?<![\\d.-])(?:19|20)\\d\\d(?![\\d-]|\\.\\d)");
    private static final Pattern SMALL_NUMBER = Pattern.compile("\\d\\d?");
    private static final Pattern TIME_WITHOUT_COLON = Pattern.compile("([01]?\\d|2[0-4])[0-5][05]");

    static TableWithDerivedTimes of(HeadedTable table) {
        TableWithDerivedTimes plain = new TableWithDerivedTimes(table, SeriesColumns.UNKNOWN, Set.of(), List.of());
        TableWithDerivedTimes dated = plain.hasDates()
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
        return find(
                        cell -> DateCellSplitter.looksLikeDate(cell)
                                && TimeCellPatterns.period(cell).isEmpty(),
                        heading -> !MeterColumnKeyword.PAPERWORK.isIn(heading)
                                && HeadingMatcher.unitOf(heading).isEmpty())
                .isPresent();
    }

    /** "01.01.2013 – 31.01.2013" and "2013-Q1" each become two columns. */
    private Optional<TableWithDerivedTimes> fromPeriods() {
        return find(cell -> TimeCellPatterns.period(cell).isPresent(), heading -> true)
                .map(column -> withPeriods(column, TimeCellPatterns::period));
    }

    private Optional<TableWithDerivedTimes> fromYears() {
        return find(TimeCellPatterns::isYear, MeterColumnKeyword.YEAR::isIn)
                .filter(column -> !hasMonths())
                .map(column -> withPeriods(column, TimeCellPatterns::year));
    }

    private TableWithDerivedTimes withPeriods(int column, Function<RawCell, Optional<List<RawCell>>> ends) {
        return withColumns(
                List.of(table.nameOf(column) + " (…–)", table.nameOf(column) + " (–…)"),
                added.withDate(width()).withEnd(width() + 1),
                List.of(column),
                row -> ends.apply(row.cell(column)).orElse(List.of(row.cell(column), RawCell.EMPTY)));
    }

    private Optional<TableWithDerivedTimes> fromUnixTimes() {
        return find(
                        cell -> TimeCellPatterns.unixTime(cell).isPresent(),
                        heading -> HeadingMatcher.unitOf(heading).isEmpty()
                                && !MeterColumnKeyword.METER.isIn(heading)
                                && !MeterColumnKeyword.IDENTIFIER.isIn(heading))
                .filter(column -> !hasMonths())
                .map(column -> withColumns(
                        List.of(table.nameOf(column) + " (UTC)"),
                        added.withDate(width()),
                        List.of(column),
                        row -> List.of(TimeCellPatterns.unixTime(row.cell(column))
                                .map(time -> RawCell.ofText(time.toString()))
                                .orElse(row.cell(column)))));
    }

    /** The year, the month and perhaps the day stand in columns of their own. The year may be in a title instead. */
    private Optional<TableWithDerivedTimes> fromParts() {
        Optional<Integer> day = find(TableWithDerivedTimes::isSmallNumber, MeterColumnKeyword.DAY::isIn);
        Optional<Integer> wholeMonth =
                find(cell -> TimeParser.month(cell.text()).found().isPresent(), heading -> true);
        if (wholeMonth.isPresent()) {
            return day.map(column -> withDates(
                    List.of(wholeMonth.get(), column),
                    day,
                    row -> row.cell(wholeMonth.get()).text()));
        }

        Optional<Integer> month = find(TimeCellPatterns::isMonthName, heading -> true)
                .or(() -> find(TableWithDerivedTimes::isSmallNumber, MeterColumnKeyword.MONTH::isIn));
        Optional<Integer> year = find(TimeCellPatterns::isYear, MeterColumnKeyword.YEAR::isIn);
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

    /** The rows give only the day of the title's month, or the hour of its day. */
    private Optional<TableWithDerivedTimes> fromTitle() {
        if (hasMonths() || TimeCellPatterns.mostly(table, 0, TimeCellPatterns::isDateNumber)) {
            return Optional.empty();
        }
        TitleDates title = TitleDates.above(table.header().number(), table.source());
        Optional<Integer> day = find(TableWithDerivedTimes::isSmallNumber, MeterColumnKeyword.DAY::isIn);
        if (day.isPresent()) {
            return title.month()
                    .map(month -> withColumns(
                                    List.of(month + " + " + table.nameOf(day.get())),
                                    added.withDate(width()),
                                    List.of(day.get()),
                                    row -> List.of(RawCell.ofText(
                                            month + "-" + row.cell(day.get()).text())))
                            .withNote(Message.of("series.note.fromTitle", month)));
        }
        return find(cell -> ClockTime.parse(cell.text()).isPresent(), MeterColumnKeyword.HOUR::isIn)
                .flatMap(hour -> title.day()
                        .map(date -> withColumns(
                                        List.of(date.toString()),
                                        added.withDate(width()).withHour(hour),
                                        List.of(),
                                        row -> List.of(RawCell.ofText(date.toString())))
                                .withNote(Message.of("series.note.fromTitle", date))));
    }

    private TableWithDerivedTimes withNote(Message note) {
        return new TableWithDerivedTimes(table, added, sources, List.of(note));
    }

    /** Parts that make no date are joined as they are, and their row is then reported. */
    private TableWithDerivedTimes withDates(
            List<Integer> parts, Optional<Integer> day, Function<RawRow, String> monthOf) {
        return withColumns(List.of(headingOf(parts)), added.withDate(width()), parts, row -> {
            String written = monthOf.apply(row);
            String month =
                    TimeParser.month(written).found().map(YearMonth::toString).orElse(written);
            return List.of(RawCell.ofText(
                    month + day.map(column -> "-" + row.cell(column).text()).orElse("")));
        });
    }

    private Optional<TableWithDerivedTimes> fromHoursAndMinutes() {
        return find(TableWithDerivedTimes::isSmallNumber, MeterColumnKeyword.HOUR::isIn)
                .flatMap(hour -> find(TableWithDerivedTimes::isSmallNumber, MeterColumnKeyword.MINUTE::isIn)
                        .map(minute -> withTimes(
                                List.of(hour, minute),
                                row -> row.cell(hour).text() + ":"
                                        + row.cell(minute).text().replaceFirst("^\\d$", "0$0"))));
    }

    /** Such as 0730. A spreadsheet drops the zeros before it, so that 30 is half past midnight. */
    private Optional<TableWithDerivedTimes> fromTimesWithoutColon() {
        return find(
                        cell -> TIME_WITHOUT_COLON.matcher(cell.text()).matches(),
                        heading -> MeterColumnKeyword.HOUR.isIn(heading)
                                && heading.matches("\\P{N}+")
                                && HeadingMatcher.unitOf(heading).isEmpty())
                .map(column -> withTimes(
                        List.of(column),
                        row -> row.cell(column)
                                .text()
                                .replaceFirst("^\\d{1,3}$", "000$0")
                                .replaceFirst("^0*(\\d\\d)(\\d\\d)$", "$1:$2")));
    }

    private TableWithDerivedTimes withTimes(List<Integer> parts, Function<RawRow, String> timeOf) {
        return withColumns(
                List.of(headingOf(parts) + " (00:00)"),
                added.withHour(width()),
                parts,
                row -> List.of(RawCell.ofText(timeOf.apply(row))));
    }

    private Optional<String> yearInTitle() {
        List<String> years = table.source().rows().stream()
                .takeWhile(row -> row.number() <= table.header().number())
                .flatMap(row -> row.filled().stream())
                .flatMap(cell -> YEAR_IN_TITLE.matcher(cell.text()).results())
                .map(MatchResult::group)
                .distinct()
                .toList();
        return years.size() == 1 ? Optional.of(years.get(0)) : Optional.empty();
    }

    private TableWithDerivedTimes withColumns(
            List<String> newHeadings,
            SeriesColumns nowAdded,
            List<Integer> parts,
            Function<RawRow, List<RawCell>> cellsFor) {
        List<RawRow> rows = new ArrayList<>();
        for (int index = 0; index < table.rows().size(); index++) {
            RawRow row = table.rows().get(index);
            List<RawCell> cells = new ArrayList<>(
                    IntStream.range(0, width()).mapToObj(row::cell).toList());
            cells.addAll(cellsFor.apply(row));
            boolean unchanged = table.reasonToSkip(index).isPresent()
                    || table.splitNumberIn(row).isPresent();
            rows.add(unchanged ? row : new RawRow(row.number(), cells, 0));
        }
        List<String> headings =
                Stream.concat(table.headings().stream(), newHeadings.stream()).toList();
        return new TableWithDerivedTimes(
                new HeadedTable(table.source(), table.header(), headings, rows),
                nowAdded,
                Stream.concat(sources.stream(), parts.stream()).collect(Collectors.toUnmodifiableSet()),
                notes);
    }

    private boolean hasMonths() {
        return find(cell -> TimeCellPatterns.isMonth(cell) || TimeCellPatterns.isCompactMonth(cell), heading -> true)
                .isPresent();
    }

    private Optional<Integer> find(Predicate<RawCell> cells, Predicate<String> heading) {
        return IntStream.range(0, width())
                .filter(column ->
                        heading.test(table.headings().get(column)) && TimeCellPatterns.mostly(table, column, cells))
                .boxed()
                .findFirst();
    }

    private String headingOf(List<Integer> parts) {
        return parts.stream().map(table::nameOf).collect(Collectors.joining(" + "));
    }

    private int width() {
        return table.headings().size();
    }

    private static boolean isSmallNumber(RawCell cell) {
        return SMALL_NUMBER.matcher(cell.text()).matches();
    }
}

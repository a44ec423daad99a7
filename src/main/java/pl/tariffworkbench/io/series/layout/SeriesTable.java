package pl.tariffworkbench.io.series.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.cells.NumberAndDateCellReader;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;
import pl.tariffworkbench.io.table.RawTable;

/** A file's table, rearranged if need be so that each row holds one time and its values. */
public final class SeriesTable {

    private static final int MOST_FILTER_TEXTS = 200;

    private final TableWithDerivedTimes times;
    private final HeadedTable table;
    private final List<Message> notes;
    private final List<ImportRowProblem> problems;

    /** Holds the times that headed the file's columns, and the next column their values; or is none. */
    private final int headingColumn;

    SeriesTable(HeadedTable oneTimePerRow, int headingColumn, List<Message> notes, List<ImportRowProblem> problems) {
        this.problems = problems;
        this.times = TableWithDerivedTimes.of(oneTimePerRow);
        this.table = times.table();
        this.headingColumn = headingColumn;
        this.notes = Stream.concat(notes.stream(), times.notes().stream()).toList();
    }

    /** Whether the top rows of a sheet look like a series. */
    public static boolean suits(RawTable table) {
        return table.rows().stream().filter(SeriesHeaderFinder::isData).limit(2).count() == 2
                || SeriesHeaderFinder.underDatedTitle(table).isPresent()
                || WideTableUnpivoter.in(table).isPresent();
    }

    public static SeriesTable of(RawTable source) {
        return WideTableUnpivoter.in(source)
                .map(WideTableUnpivoter::unpivot)
                .orElseGet(() -> new SeriesTable(
                        LabelFillDown.fillDown(SeriesHeaderFinder.find(source)),
                        SeriesColumns.NONE,
                        List.of(),
                        List.of()));
    }

    public HeadedTable table() {
        return table;
    }

    /** On how it was rearranged. */
    public List<Message> notes() {
        return notes;
    }

    /** The rows that could not be rearranged, and are left out. */
    public List<ImportRowProblem> problems() {
        return problems;
    }

    /** The likely columns of times. The value column is left open, unless the file had times across. */
    public SeriesColumns guessColumns() {
        SeriesColumns columns = TimeColumnFinder.guess(times);
        return isWide() ? columns.withValue(headingColumn + 1) : columns;
    }

    /** Whether a column holds a part of each row's time, such as its year, or came from the headings. */
    public boolean isPartOfTime(int column) {
        return column == headingColumn || times.sources().contains(column);
    }

    /** Empty unless the rows are numbered parts of a day or of an hour. */
    public Optional<NumberedIntervals> intervals(SeriesColumns columns) {
        return NumberedIntervals.of(table, columns.date(), columns.hour());
    }

    public int width() {
        return table.headings().size();
    }

    /** Empty for no column, and for a sum of columns. */
    public String heading(int column) {
        return column < 0 ? "" : table.headings().get(column);
    }

    /** What a list of columns calls it. */
    public Phrase label(int column) {
        if (column < 0) {
            return Message.of("series.noColumn");
        }
        return column == headingColumn
                ? Message.of("series.fromHeadings")
                : BilingualText.verbatim(table.nameOf(column));
    }

    /** A fault in a cell, at the place where the file has that cell. */
    public ImportRowProblem problemAt(RawRow row, int column, Message cause) {
        boolean moved = isWide() && (column == headingColumn || column == headingColumn + 1);
        return new ImportRowProblem(
                row.number(), moved ? row.cell(headingColumn).text() : table.nameOf(column), cause);
    }

    /** The different texts of a column, for a filter to choose from. */
    public static List<String> textsIn(int column, Stream<RawRow> rows) {
        Set<String> seen = new HashSet<>();
        return rows.map(row -> row.cell(column).text())
                .distinct()
                .filter(text -> seen.add(LenientNameMatcher.fold(text)))
                .limit(MOST_FILTER_TEXTS)
                .toList();
    }

    /** The unit written in a column's heading or cells; empty if there is none. */
    public String unitWrittenIn(int column) {
        return Stream.concat(
                        Stream.of(SeriesUnit.writtenIn(heading(column))),
                        table.filledCells(column).limit(1).map(NumberAndDateCellReader::unitIn))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** The units named above the header, and by the heading of a sum beside times across. */
    public List<String> unitsInTitle() {
        Stream<String> title = table.source().rows().stream()
                .takeWhile(row -> row.number() < table.header().number())
                .filter(row ->
                        row.filled().stream().noneMatch(cell -> MeterColumnKeyword.NOT_QUANTITY.isIn(cell.text())))
                .flatMap(row -> row.filled().stream())
                .map(RawCell::text);
        Stream<String> sums = table.headings().stream()
                .filter(heading -> isWide() && HeadedTable.labelsTotal(RawCell.ofText(heading)));
        return Stream.of(title, sums, unitsUnderLabel())
                .flatMap(texts -> texts)
                .map(SeriesUnit::writtenIn)
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
    }

    /** A small table above the header may describe the series, with a column for its unit. */
    private Stream<String> unitsUnderLabel() {
        List<RawRow> title = table.source().rows().stream()
                .takeWhile(row -> row.number() < table.header().number())
                .toList();
        return IntStream.range(1, title.size())
                .boxed()
                .flatMap(row -> IntStream.range(0, title.get(row).cells().size())
                        .filter(column -> MeterColumnKeyword.UNIT.begins(
                                title.get(row - 1).cell(column).text()))
                        .mapToObj(column -> title.get(row).cell(column).text()));
    }

    /** The units of labels such as "pobór [kWh]", if every text of a column is one. */
    public List<String> unitsOfLabels(int column, List<String> texts) {
        boolean labels = !MeterColumnKeyword.NOT_QUANTITY.isIn(heading(column))
                && texts.stream()
                        .allMatch(text -> text.matches("\\p{L}\\D*[\\[(].*")
                                && !SeriesUnit.writtenIn(text).isEmpty()
                                && !MeterColumnKeyword.NOT_QUANTITY.isIn(text));
        return labels ? texts.stream().map(SeriesUnit::writtenIn).toList() : List.of();
    }

    /** Whether each of the file's rows is a day, with a column for each hour. */
    public boolean hasHoursAcross(SeriesColumns columns) {
        return isWide() && columns.hour() == headingColumn;
    }

    private boolean isWide() {
        return headingColumn != SeriesColumns.NONE;
    }
}

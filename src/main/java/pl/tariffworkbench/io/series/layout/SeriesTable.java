package pl.tariffworkbench.io.series.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.ImportRowProblem;
import pl.tariffworkbench.io.table.RawRow;
import pl.tariffworkbench.io.table.RawTable;

/** A file's table, rearranged if need be so that each row holds one time and its values. */
public final class SeriesTable {

    private static final int MOST_FILTER_TEXTS = 200;

    private final TableWithNormalizedTimes times;
    private final HeadedTable table;
    private final List<MeterFileColumnClues> allColumns;
    private final List<Message> notes;
    private final List<ImportRowProblem> problems;

    /**
     * In an unpivoted wide table, the column of the times taken from the headings; their values are in the next.
     * Otherwise {@link SeriesColumns#NONE}.
     */
    private final int headingColumn;

    SeriesTable(HeadedTable oneTimePerRow, int headingColumn, List<Message> notes, List<ImportRowProblem> problems) {
        this.problems = problems;
        this.times = TableWithNormalizedTimes.of(oneTimePerRow);
        this.table = times.table();
        this.allColumns = MeterFileColumnClues.allIn(table);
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
        Optional<WideTableUnpivoter> wide = WideTableUnpivoter.in(source);
        if (wide.isPresent()) {
            return wide.get().unpivot();
        }
        HeadedTable table = SeriesLabelFillDown.fillDown(SeriesHeaderFinder.find(source));
        return new SeriesTable(table, SeriesColumns.NONE, List.of(), List.of());
    }

    public HeadedTable table() {
        return table;
    }

    /** Notes on how the table was rearranged. */
    public List<Message> notes() {
        return notes;
    }

    /** The rows that could not be rearranged, and are left out. */
    public List<ImportRowProblem> problems() {
        return problems;
    }

    /** Guesses the time columns. The value column is left open, unless the table was unpivoted. */
    public SeriesColumns guessColumns() {
        SeriesColumns columns = TimeColumnFinder.guess(times);
        return isWide() ? columns.withValue(headingColumn + 1) : columns;
    }

    /** The columns that are not filtered, and hold no time nor a part of one such as its year. */
    public Stream<MeterFileColumnClues> freeColumns(SeriesColumns used) {
        return allColumns.stream()
                .filter(column ->
                        !used.isTime(column.index()) && !used.filters().containsKey(column.index()))
                .filter(column ->
                        column.index() != headingColumn && !times.sources().contains(column.index()));
    }

    /** Empty unless the rows are numbered parts of a day or of an hour. */
    public Optional<SubHourNumberColumn> intervals(SeriesColumns columns) {
        return columns.hasHour()
                ? SubHourNumberColumn.of(allColumns, columns.date(), column(columns.hour()))
                : Optional.empty();
    }

    public List<MeterFileColumnClues> columns() {
        return allColumns;
    }

    public MeterFileColumnClues column(int index) {
        return allColumns.get(index);
    }

    /** Empty for no column, and for a sum of columns. */
    public String heading(int column) {
        return column < 0 ? "" : table.headings().get(column);
    }

    /** The column's name for the user. */
    public Phrase label(int column) {
        if (column < 0) {
            return Message.of("series.noColumn");
        }
        return column == headingColumn
                ? Message.of("series.fromHeadings")
                : BilingualText.verbatim(table.nameOf(column));
    }

    public List<Phrase> labels(List<Integer> columns) {
        return columns.stream().map(this::label).toList();
    }

    /** A problem in a cell, reported under the heading that the cell has in the original file. */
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

    /** Whether each of the file's rows is a day, with a column for each hour. */
    public boolean hasHoursAcross(SeriesColumns columns) {
        return isWide() && columns.hour() == headingColumn;
    }

    boolean isWide() {
        return headingColumn != SeriesColumns.NONE;
    }
}

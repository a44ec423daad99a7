package pl.tariffworkbench.io.series;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.value.Spelling;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.io.cells.CellReader;
import pl.tariffworkbench.io.cells.ClockTime;
import pl.tariffworkbench.io.cells.DateForms;
import pl.tariffworkbench.io.cells.HeadedTable;
import pl.tariffworkbench.io.cells.Headings;
import pl.tariffworkbench.io.table.RawCell;
import pl.tariffworkbench.io.table.RawRow;
import pl.tariffworkbench.io.table.RawTable;
import pl.tariffworkbench.io.table.TableFile;

/** Finds the header and the likely columns of a series. */
public final class SeriesLayout {

    private static final int MOST_FILTER_TEXTS = 200;

    private SeriesLayout() {}

    public static boolean suits(RawTable table) {
        return table.rows().stream().filter(SeriesLayout::isData).limit(2).count() == 2;
    }

    /** The header is the last row of words above the data. A series may have none. */
    public static HeadedTable headed(RawTable table) {
        List<RawRow> rows = table.rows();
        int top = Math.min(TableFile.TOP_ROWS, rows.size());
        int first = IntStream.range(0, top)
                .filter(index -> isData(rows.get(index)) && !isPreamble(rows, index, top))
                .findFirst()
                .orElse(1);
        int header = first - 1;
        while (header >= 0 && !mayBeHeader(rows.get(header))) {
            header--;
        }
        return HeadedTable.at(table, header);
    }

    public static SeriesColumns guess(HeadedTable table) {
        List<Integer> columns =
                IntStream.range(0, table.headings().size()).boxed().toList();
        int date = columns.stream()
                .filter(column -> isDates(table, column))
                .findFirst()
                .orElse(0);
        int hour = hasTimes(table, date)
                ? SeriesColumns.NONE
                : columns.stream()
                        .filter(column -> column != date && isHours(table, column))
                        .findFirst()
                        .orElse(SeriesColumns.NONE);
        Set<String> valueWords = Headings.words("series.words.value");
        List<Integer> numbers = columns.stream()
                .filter(column ->
                        column != date && column != hour && mostly(table, column, CellReader::looksLikeNumber))
                .toList();
        int value = numbers.stream()
                .filter(column -> mentions(table, column, valueWords)
                        || !Headings.unitOf(table.headings().get(column)).isEmpty())
                .findFirst()
                .or(() -> numbers.stream().filter(column -> column > date).findFirst())
                .orElse(columns.size() - 1);
        return new SeriesColumns(date, hour, value, SeriesColumns.NONE, "");
    }

    /** The different texts of a column, for a filter to choose from. */
    public static List<String> textsIn(HeadedTable table, int column) {
        Set<String> seen = new HashSet<>();
        return table.filledCells(column)
                .map(RawCell::text)
                .distinct()
                .filter(text -> seen.add(Spelling.fold(text)))
                .limit(MOST_FILTER_TEXTS)
                .toList();
    }

    static boolean isDates(HeadedTable table, int column) {
        return mostly(table, column, DateForms::looksLikeDate)
                || (column == 0 && mostly(table, column, SeriesLayout::isDateNumber));
    }

    static boolean mentions(HeadedTable table, int column, Set<String> words) {
        return words.stream().anyMatch(Headings.fold(table.headings().get(column))::contains);
    }

    private static boolean hasTimes(HeadedTable table, int column) {
        return table.filledCells(column)
                .limit(TableFile.TOP_ROWS)
                .map(RawCell::text)
                .anyMatch(text -> text.contains(":") && !text.matches(".*[ T]0?0:00(:00)?"));
    }

    /** Plain numbers count as hours only under such a heading, or where the same date comes again and again. */
    private static boolean isHours(HeadedTable table, int column) {
        String unit = Headings.unitOf(table.headings().get(column));
        if (!unit.isEmpty() && !Headings.isSame(unit, Unit.HOUR)) {
            return false;
        }
        if (!mostly(
                table,
                column,
                cell -> ClockTime.parse(cell.text()).isPresent() && !cell.text().contains("."))) {
            return false;
        }
        List<String> top = table.filledCells(column).limit(3).map(RawCell::text).toList();
        return top.stream().anyMatch(text -> text.contains(":"))
                || mentions(table, column, Headings.words("series.words.hour"))
                || (table.rows().size() > 2
                        && table.headings().size() > 2
                        && column > 0
                        && table.rows()
                                .get(0)
                                .cell(column - 1)
                                .equals(table.rows().get(1).cell(column - 1))
                        && Set.copyOf(top).size() == top.size());
    }

    private static boolean mostly(HeadedTable table, int column, Predicate<RawCell> test) {
        List<RawCell> sample =
                table.filledCells(column).limit(TableFile.TOP_ROWS).toList();
        return 2 * sample.stream().filter(test).count() > sample.size();
    }

    /** A first row of data whose date is spoilt has figures in it, and must stay to be reported. */
    private static boolean mayBeHeader(RawRow row) {
        List<RawCell> filled = row.filled();
        long figures = filled.stream().filter(CellReader::looksLikeNumber).count();
        return filled.size() > 1 && 4 * figures < filled.size() && !HeadedTable.isUnits(row);
    }

    private static boolean isData(RawRow row) {
        List<RawCell> filled = row.filled();
        return filled.size() > 1
                && (isDateNumber(row.cell(0)) || filled.stream().anyMatch(DateForms::looksLikeDate));
    }

    /** A title may hold dates too, as in "From: 2018-10-01". Then a header at least as full follows it shortly. */
    private static boolean isPreamble(List<RawRow> rows, int index, int top) {
        int longestPreamble = 12;
        RawRow row = rows.get(index);
        return !DateForms.looksLikeDate(row.cell(0))
                && row.filled().stream()
                        .filter(cell -> !DateForms.looksLikeDate(cell))
                        .noneMatch(CellReader::looksLikeNumber)
                && rows.subList(index + 1, Math.min(top, index + longestPreamble)).stream()
                        .anyMatch(later -> !isData(later)
                                && later.filled().size() >= row.filled().size());
    }

    private static boolean isDateNumber(RawCell cell) {
        return cell.text().matches("[34]\\d{4}([.,]\\d+)?");
    }
}

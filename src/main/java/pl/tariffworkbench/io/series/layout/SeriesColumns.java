package pl.tariffworkbench.io.series.layout;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.io.table.RawRow;

/**
 * Which columns of a table hold a series' times, values and filters. Columns count from 0, and {@link #NONE} is no
 * column.
 *
 * @param hour for files that give the hour apart from the date
 * @param end for files whose rows run from one date to another
 * @param value {@link #NONE} leaves the choice to the file's headings and values
 * @param filters by column: the text that a row must have there, or {@link #ALL}
 */
public record SeriesColumns(int date, int hour, int end, int value, Map<Integer, String> filters) {

    public static final int NONE = -1;

    /** As the value column, means the sum of all the candidate columns. */
    public static final int SUM = -2;

    /** As a filter's text, keeps every row, and adds up the series that the column tells apart. */
    public static final String ALL = "*";

    static final SeriesColumns UNKNOWN = new SeriesColumns(NONE, NONE, NONE, NONE, Map.of());

    public SeriesColumns {
        filters = Collections.unmodifiableMap(new TreeMap<>(filters));
    }

    public SeriesColumns withDate(int column) {
        return new SeriesColumns(column, hour, end, value, filters);
    }

    public SeriesColumns withHour(int column) {
        return new SeriesColumns(date, column, end, value, filters);
    }

    public SeriesColumns withEnd(int column) {
        return new SeriesColumns(date, hour, column, value, filters);
    }

    public SeriesColumns withValue(int column) {
        return new SeriesColumns(date, hour, end, column, filters);
    }

    public SeriesColumns withFilter(int column, String text) {
        Map<Integer, String> changed = new HashMap<>(filters);
        changed.put(column, text);
        return new SeriesColumns(date, hour, end, value, changed);
    }

    public SeriesColumns withoutFilter(int column) {
        Map<Integer, String> changed = new HashMap<>(filters);
        changed.remove(column);
        return new SeriesColumns(date, hour, end, value, changed);
    }

    public boolean hasHour() {
        return hour != NONE;
    }

    /** The column that has the time of day, if there is any. */
    public int hourOrDate() {
        return hasHour() ? hour : date;
    }

    public boolean isTime(int column) {
        return column == date || column == hour || column == end;
    }

    public boolean admits(RawRow row) {
        return filters.entrySet().stream().allMatch(filter -> keeps(filter, row));
    }

    public static boolean keeps(Map.Entry<Integer, String> filter, RawRow row) {
        return filter.getValue().equals(ALL)
                || LenientNameMatcher.fold(row.cell(filter.getKey()).text())
                        .equals(LenientNameMatcher.fold(filter.getValue()));
    }

    /** The key of the series that a row belongs to, where several are added up. Empty if there is only one. */
    public String seriesOf(RawRow row) {
        if (!filters.containsValue(ALL)) {
            return "";
        }
        return filters.entrySet().stream()
                .filter(filter -> filter.getValue().equals(ALL))
                .map(filter -> LenientNameMatcher.fold(row.cell(filter.getKey()).text()))
                .collect(Collectors.joining("\t"));
    }
}

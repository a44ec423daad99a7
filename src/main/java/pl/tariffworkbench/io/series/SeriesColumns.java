package pl.tariffworkbench.io.series;

import pl.tariffworkbench.domain.value.Spelling;
import pl.tariffworkbench.io.table.RawRow;

/**
 * Where a series stands in its table. Columns count from 0, and {@link #NONE} is no column.
 *
 * @param hour for files that give the hour apart from the date
 * @param wanted the text that a row must have in the filter's column
 */
public record SeriesColumns(int date, int hour, int value, int filter, String wanted) {

    public static final int NONE = -1;

    public SeriesColumns withDate(int column) {
        return new SeriesColumns(column, hour, value, filter, wanted);
    }

    public SeriesColumns withHour(int column) {
        return new SeriesColumns(date, column, value, filter, wanted);
    }

    public SeriesColumns withValue(int column) {
        return new SeriesColumns(date, hour, column, filter, wanted);
    }

    public SeriesColumns withFilter(int column, String text) {
        return new SeriesColumns(date, hour, value, column, text);
    }

    boolean admits(RawRow row) {
        return filter == NONE || Spelling.fold(row.cell(filter).text()).equals(Spelling.fold(wanted));
    }
}

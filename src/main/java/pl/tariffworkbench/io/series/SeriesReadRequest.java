package pl.tariffworkbench.io.series;

import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.io.cells.ImportAnswers;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.series.layout.SeriesTable;
import pl.tariffworkbench.io.series.layout.SeriesUnit;

/**
 * Everything needed to read a series: the table, its chosen columns, the user's answers and the calendar.
 *
 * @param lastTime the answers given for an earlier file like it, which count only where neither the user nor this file
 *     decides
 * @param wanted the unit to prefer where the file has both volume and energy; {@link SeriesUnit#OTHER} for neither
 */
public record SeriesReadRequest(
        SeriesTable table,
        SeriesColumns columns,
        ImportAnswers answers,
        ImportAnswers lastTime,
        GasCalendar calendar,
        SeriesUnit wanted) {

    /** With nothing remembered and no unit preferred. */
    public SeriesReadRequest(SeriesTable table, SeriesColumns columns, ImportAnswers answers, GasCalendar calendar) {
        this(table, columns, answers, ImportAnswers.NONE, calendar, SeriesUnit.OTHER);
    }
}

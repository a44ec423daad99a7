package pl.tariffworkbench.io.series.time;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.io.cells.CellDateTime;
import pl.tariffworkbench.io.cells.ClockTime;
import pl.tariffworkbench.io.series.layout.MeterFileColumnClues;
import pl.tariffworkbench.io.series.layout.SeriesColumns;
import pl.tariffworkbench.io.table.RawRow;

/**
 * A row with its date and time as written.
 *
 * @param end from the column of ends, if there is one
 * @param isMonth whether only a month was written; the timestamp is then its first day
 * @param series see {@link SeriesColumns#seriesOf}
 */
public record TimestampedRow(
        RawRow row, CellDateTime stamp, @Nullable CellDateTime end, boolean isMonth, String series) {

    LocalDate date() {
        return stamp.date();
    }

    /** Midnight if the row has no time, since a spreadsheet writes midnight as a bare date. */
    public ClockTime time() {
        return stamp.time() == null ? new ClockTime(Duration.ZERO, ClockTime.Form.CLOCK, false, null) : stamp.time();
    }

    /** Its date and time as written, ignoring any offset. */
    public LocalDateTime local() {
        return stamp.local();
    }

    public String textIn(MeterFileColumnClues column) {
        return column.cellIn(row).text();
    }

    /** From its start to its end as written, ignoring offsets. Empty if the row names no end. */
    Optional<Duration> length() {
        return Optional.ofNullable(end).map(given -> Duration.between(local(), given.local()));
    }

    int hour() {
        return time().hour();
    }

    TimestampedRow at(LocalDate newDate, ClockTime newTime) {
        return new TimestampedRow(row, new CellDateTime(newDate, newTime), end, isMonth, series);
    }
}

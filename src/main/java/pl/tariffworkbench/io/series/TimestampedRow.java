package pl.tariffworkbench.io.series;

import java.time.Duration;
import java.time.LocalDate;
import pl.tariffworkbench.io.cells.ClockTime;
import pl.tariffworkbench.io.cells.TimeStamp;
import pl.tariffworkbench.io.table.RawRow;

/** A row with its date and time as written. */
record TimestampedRow(RawRow row, TimeStamp stamp) {

    LocalDate date() {
        return stamp.date();
    }

    /** A spreadsheet writes midnight as a bare date. */
    ClockTime time() {
        return stamp.time() == null ? new ClockTime(Duration.ZERO, ClockTime.Form.CLOCK, false, null) : stamp.time();
    }

    int hour() {
        return time().hour();
    }
}

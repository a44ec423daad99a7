package pl.tariffworkbench.io.series;

import java.math.BigDecimal;
import java.time.Instant;
import pl.tariffworkbench.io.series.time.TimestampedRow;
import pl.tariffworkbench.io.table.RawRow;

/** A row's number, and the time that it is for. */
record RowAmount(TimestampedRow stamped, Instant start, Instant end, BigDecimal value) {

    RawRow row() {
        return stamped.row();
    }

    RowAmount withValue(BigDecimal newValue) {
        return new RowAmount(stamped, start, end, newValue);
    }
}

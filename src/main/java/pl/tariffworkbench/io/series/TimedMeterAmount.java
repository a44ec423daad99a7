package pl.tariffworkbench.io.series;

import java.math.BigDecimal;
import java.time.Instant;
import pl.tariffworkbench.io.series.time.TimestampedRow;
import pl.tariffworkbench.io.table.RawRow;

/** The amount in a row of a meter file, and the time that it covers. */
record TimedMeterAmount(TimestampedRow stamped, Instant start, Instant end, BigDecimal value) {

    RawRow row() {
        return stamped.row();
    }

    TimedMeterAmount at(Instant moment) {
        return new TimedMeterAmount(stamped, moment, moment, value);
    }

    TimedMeterAmount withValue(BigDecimal newValue) {
        return new TimedMeterAmount(stamped, start, end, newValue);
    }
}

package pl.tariffworkbench.io.series.subtotal;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import pl.tariffworkbench.io.series.time.TimestampedRow;
import pl.tariffworkbench.io.table.RawRow;

/** A meter file's row that may be a reading or a subtotal, with its time as written and its amount. */
record SeriesSubtotalCandidateRow(TimestampedRow stamped, BigDecimal value) {

    RawRow row() {
        return stamped.row();
    }

    LocalDateTime start() {
        return stamped.local();
    }

    boolean hasBareDate() {
        return stamped.stamp().time() == null;
    }

    SubtotalCandidateSum sum() {
        return SubtotalCandidateSum.of(value);
    }
}

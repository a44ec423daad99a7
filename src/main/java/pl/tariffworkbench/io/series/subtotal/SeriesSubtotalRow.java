package pl.tariffworkbench.io.series.subtotal;

import java.math.BigDecimal;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.table.RawRow;

/** A row that is, or may be, a total of other rows. */
public record SeriesSubtotalRow(RawRow row, BigDecimal value, Evidence evidence) {

    /** Why the row seems to be a total. With only one of the two reasons, the user is asked. */
    public enum Evidence {
        /** Its time is unlike those of the readings, or repeats one. */
        TIME,
        /** It equals the sum of other rows. */
        SUM,
        TIME_AND_SUM
    }

    public boolean isCertain() {
        return evidence == Evidence.TIME_AND_SUM;
    }

    public Message message() {
        return switch (evidence) {
            case TIME -> Message.of("series.subtotal.time", value);
            case SUM -> Message.of("series.subtotal.sum", value);
            case TIME_AND_SUM -> Message.of("series.subtotal.certain", value);
        };
    }
}

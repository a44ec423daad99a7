package pl.tariffworkbench.io.series.time;

import java.time.Duration;
import java.time.Instant;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.value.CodedEnum;

/** The time that one value of a series covers, once shorter rows are added up to hours. */
public enum SeriesResolution implements CodedEnum {
    HOUR,
    DAY,
    /** Months or other runs of days. Each one's amount is shared evenly among its gas days. */
    PERIOD;

    /** When the next hour or gas day begins. */
    public Instant after(Instant start, GasCalendar calendar) {
        return this == HOUR
                ? start.plus(Duration.ofHours(1))
                : calendar.startOf(calendar.gasDayOf(start).plusDays(1)).toInstant();
    }
}

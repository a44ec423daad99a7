package pl.tariffworkbench.io.series.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.value.CodedEnum;

/** The time zone of a series' timestamps. Volume recorders keep UTC+1 all year, while settlement uses official time. */
public enum MeterClock implements CodedEnum {
    OFFICIAL(GasCalendar.POLAND),
    WINTER(ZoneOffset.ofHours(1)),
    UTC(ZoneOffset.UTC);

    /** How far any of these clocks can be behind official time: UTC, in summer. */
    static final int MOST_HOURS_BEHIND = 2;

    private final ZoneId zone;

    MeterClock(ZoneId zone) {
        this.zone = zone;
    }

    ZoneId zone() {
        return zone;
    }
}

package pl.tariffworkbench.analysis.learn;

import java.util.List;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** What a lesson's picture shows. */
public enum PictureKind implements CodedEnum {
    TIMELINE,
    HOURS,
    SHARES,
    SCHEDULE,
    BANDS,
    LIMITS,
    CORRIDOR,
    FLOWS,
    STAIRCASE,
    OVERRUN,
    THRESHOLD,
    CALENDAR,
    COEFFICIENTS,
    PACKAGES,
    HOURLY_COSTS,
    COSTS;

    /** The kinds that are each drawn for particular rules, the most telling first. */
    public static final List<PictureKind> OF_ONE_RULE =
            List.of(HOURS, SHARES, SCHEDULE, BANDS, LIMITS, CORRIDOR, FLOWS, STAIRCASE, OVERRUN, THRESHOLD, CALENDAR);

    public Message label() {
        return Message.of("picture.kind." + code());
    }
}

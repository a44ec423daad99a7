package pl.tariffworkbench.analysis.learn;

import java.util.List;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** The kinds of picture that a lesson can choose from. */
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

    /** The kinds that suit only particular rules, in the order of preference. */
    public static final List<PictureKind> OF_ONE_RULE =
            List.of(HOURS, SHARES, SCHEDULE, BANDS, LIMITS, CORRIDOR, FLOWS, STAIRCASE, OVERRUN, THRESHOLD, CALENDAR);

    public Message label() {
        return Message.of("picture.kind." + code());
    }
}

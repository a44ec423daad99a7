package pl.tariffworkbench.analysis.learn;

import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Message;

/** What a lesson's picture shows. */
public enum PictureKind implements Coded {
    TIMELINE,
    SCHEDULE,
    BANDS,
    LIMITS,
    CORRIDOR,
    FLOWS,
    STAIRCASE,
    OVERRUN,
    COEFFICIENTS,
    PACKAGES,
    HOURLY_COSTS,
    COSTS;

    public Message label() {
        return Message.of("picture.kind." + code());
    }
}

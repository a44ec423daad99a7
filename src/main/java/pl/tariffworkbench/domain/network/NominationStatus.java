package pl.tariffworkbench.domain.network;

import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** What became of a nomination or a renomination. */
public enum NominationStatus implements CodedEnum {
    APPROVED,
    REJECTED,
    /** A later submission for the same deadline took its place. */
    SUPERSEDED;

    public Message label() {
        return Message.of("network.nomination.status." + code());
    }
}

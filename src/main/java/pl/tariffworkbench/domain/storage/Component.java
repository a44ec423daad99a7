package pl.tariffworkbench.domain.storage;

import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Message;

/** A part of the storage fee. Its code names its column in the tables of rates and coefficients. */
public enum Component implements Coded {
    PACKAGES,
    VOLUME,
    INJECTION,
    WITHDRAWAL;

    private final String labelKey = "storage.line." + code();

    /** Capacities are paid for by the hour; packages and volume by the month. */
    public boolean isHourly() {
        return this == INJECTION || this == WITHDRAWAL;
    }

    public Message label() {
        return Message.of(labelKey);
    }
}

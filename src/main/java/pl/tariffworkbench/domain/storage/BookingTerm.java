package pl.tariffworkbench.domain.storage;

import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Message;

/** The kind of contract, by its length. */
public enum BookingTerm implements Coded {
    LONG,
    MONTHLY,
    WEEKLY,
    DAILY;

    static final String KEY_PREFIX = "storage.term.";

    public Message label() {
        return Message.of(KEY_PREFIX + code());
    }
}

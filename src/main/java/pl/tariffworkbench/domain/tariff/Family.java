package pl.tariffworkbench.domain.tariff;

import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Message;

/** Versions of one family have the same tables and are priced by the same rules. */
public enum Family implements Coded {
    STORAGE,
    TRANSIT,
    DISTRIBUTION,
    NETWORK;

    public Message label() {
        return Message.of("core.family." + code());
    }
}

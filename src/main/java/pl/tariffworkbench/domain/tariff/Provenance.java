package pl.tariffworkbench.domain.tariff;

import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.Message;

/** Where a figure comes from. */
public enum Provenance implements Coded {
    /** Legible in the publication. */
    PRINTED,
    /** Recovered by reasoning that the cell's note records. */
    DERIVED,
    /** Taken from elsewhere, which the cell's note names. */
    ASSUMED,
    UNKNOWN,
    /** Entered by the user. */
    EDITED;

    public Message label() {
        return Message.of("core.provenance." + code());
    }
}

package pl.tariffworkbench.domain.tariff;

import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** Where a figure comes from. */
public enum FigureProvenance implements CodedEnum {
    /** Legible in the publication. */
    PRINTED,
    /** Recovered by reasoning that the cell's note records. */
    DERIVED,
    /** Taken from elsewhere, which the cell's note names. */
    ASSUMED,
    /** Copied from the version that the cell's note names, and not yet confirmed for this one. */
    CARRIED_OVER,
    UNKNOWN,
    /** Entered by the user. */
    EDITED;

    /** Whether someone should still check the figure against the publication. */
    public boolean needsConfirming() {
        return this == ASSUMED || this == CARRIED_OVER;
    }

    public Message label() {
        return Message.of("core.provenance." + code());
    }
}

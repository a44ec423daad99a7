package pl.tariffworkbench.domain.storage;

import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** How capacities are bundled (3.3). */
public enum CapacityBundling implements CodedEnum {
    PACKAGE("5.1.3"),
    FLEXIBLE("5.1.4"),
    UNBUNDLED("5.1.5");

    private final String clause;

    CapacityBundling(String clause) {
        this.clause = clause;
    }

    /** The clause that gives the fee for this form of booking. */
    public String clause() {
        return clause;
    }

    public Message label() {
        return Message.of("storage.form." + code());
    }
}

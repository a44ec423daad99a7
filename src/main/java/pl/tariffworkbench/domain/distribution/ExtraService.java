package pl.tariffworkbench.domain.distribution;

import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** A service done on request (9.1, 4.1.6, 4.1.9). */
public enum ExtraService implements CodedEnum {
    STOP_OR_RESTART,
    METER_TEST,
    SEAL,
    METER_REPLACEMENT,
    GAS_TEST,
    RESUMPTION,
    EXTRA_READING;

    static final String KEY_PREFIX = "distribution.service.";

    /** Only the services of table 9.1 are charged for further seals, and get the travel discount. */
    boolean isInTable() {
        return this != RESUMPTION && this != EXTRA_READING;
    }

    boolean isTest() {
        return this == METER_TEST || this == GAS_TEST;
    }

    /** Whether an invoice or a meter's price is passed on. */
    boolean hasCost() {
        return isTest() || this == METER_REPLACEMENT;
    }

    Message label() {
        return Message.of(KEY_PREFIX + code());
    }
}

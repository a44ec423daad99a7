package pl.tariffworkbench.domain.storage;

import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** Whether the operator may interrupt the service. */
public enum StorageFirmness implements CodedEnum {
    FIRM,
    INTERRUPTIBLE;

    public static final String KEY_PREFIX = "storage.firmness.";

    public Message label() {
        return Message.of(KEY_PREFIX + code());
    }
}

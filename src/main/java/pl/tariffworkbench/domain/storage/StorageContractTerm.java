package pl.tariffworkbench.domain.storage;

import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** The kind of contract, by its length. */
public enum StorageContractTerm implements CodedEnum {
    LONG,
    MONTHLY,
    WEEKLY,
    DAILY;

    static final String KEY_PREFIX = "storage.term.";

    public Message label() {
        return Message.of(KEY_PREFIX + code());
    }
}

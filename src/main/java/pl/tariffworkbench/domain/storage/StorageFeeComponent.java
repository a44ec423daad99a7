package pl.tariffworkbench.domain.storage;

import java.util.List;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;

/** A part of the storage fee. Its code names its column in the tables of rates and coefficients. */
public enum StorageFeeComponent implements CodedEnum {
    PACKAGES,
    VOLUME,
    INJECTION,
    WITHDRAWAL;

    /** What a booking provides, whether in packages or each by itself. */
    public static final List<StorageFeeComponent> CAPACITIES = List.of(VOLUME, INJECTION, WITHDRAWAL);

    private final String labelKey = "storage.line." + code();

    /** Capacities are paid for by the hour; packages and volume by the month. */
    public boolean isHourly() {
        return this == INJECTION || this == WITHDRAWAL;
    }

    public Message label() {
        return Message.of(labelKey);
    }
}

package pl.tariffworkbench.domain.storage;

import pl.tariffworkbench.domain.value.CodedEnum;

/** The ordinary service, and the two special ones of the definitions. */
public enum StorageServiceType implements CodedEnum {
    STANDARD,
    NINETY_FORTY,
    REVERSE
}

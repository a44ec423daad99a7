package pl.tariffworkbench.domain.storage;

import pl.tariffworkbench.domain.value.Coded;

/** The ordinary service, and the two special ones of the definitions. */
public enum StorageService implements Coded {
    STANDARD,
    NINETY_FORTY,
    REVERSE
}

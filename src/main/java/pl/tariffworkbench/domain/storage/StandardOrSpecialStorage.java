package pl.tariffworkbench.domain.storage;

import pl.tariffworkbench.domain.value.CodedEnum;

/** The standard storage service, or one of the two special ones: 90/40 and reverse. */
public enum StandardOrSpecialStorage implements CodedEnum {
    STANDARD,
    NINETY_FORTY,
    REVERSE
}

package pl.tariffworkbench.domain.storage;

import pl.tariffworkbench.domain.value.CodedEnum;

/** Which capacity a curtailment cuts. */
public enum CurtailedStorageDirection implements CodedEnum {
    INJECTION,
    WITHDRAWAL,
    BOTH;

    boolean cuts(StorageFeeComponent component) {
        return switch (component) {
            case PACKAGES -> true;
            case VOLUME -> false;
            case INJECTION -> this != WITHDRAWAL;
            case WITHDRAWAL -> this != INJECTION;
        };
    }

    boolean isApartFrom(CurtailedStorageDirection other) {
        return this != other && this != BOTH && other != BOTH;
    }
}

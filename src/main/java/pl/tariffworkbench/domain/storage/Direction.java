package pl.tariffworkbench.domain.storage;

import pl.tariffworkbench.domain.value.Coded;

/** Which capacity a curtailment cuts. */
public enum Direction implements Coded {
    INJECTION,
    WITHDRAWAL,
    BOTH;

    boolean cuts(Component component) {
        return switch (component) {
            case PACKAGES -> true;
            case VOLUME -> false;
            case INJECTION -> this != WITHDRAWAL;
            case WITHDRAWAL -> this != INJECTION;
        };
    }

    boolean isApartFrom(Direction other) {
        return this != other && this != BOTH && other != BOTH;
    }
}

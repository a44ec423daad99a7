package pl.tariffworkbench.domain.storage;

import pl.tariffworkbench.domain.value.Rational;

/** The least and the most capacity, in MWh/h, that a flexible booking of some volume may have. */
public record FlexibleCapacityRange(Rational least, Rational most, String clause) {

    public boolean contains(Rational capacity) {
        return capacity.compareTo(least) >= 0 && capacity.compareTo(most) <= 0;
    }
}

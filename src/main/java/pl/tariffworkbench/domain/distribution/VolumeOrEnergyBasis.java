package pl.tariffworkbench.domain.distribution;

import java.util.List;
import pl.tariffworkbench.domain.value.Unit;

/** Whether gas is counted by volume or by energy, with the units that go with each. */
public enum VolumeOrEnergyBasis {
    VOLUME(Unit.M3, Unit.M3_PER_HOUR, Unit.M3_PER_YEAR, Unit.PLN_PER_M3, Unit.PLN_PER_M3_CAPACITY),
    ENERGY(Unit.KWH, Unit.KWH_PER_HOUR, Unit.KWH_PER_YEAR, Unit.PLN_PER_KWH, Unit.PLN_PER_KWH_CAPACITY);

    private final Unit quantity;
    private final Unit capacity;
    private final Unit annual;
    private final Unit price;
    private final Unit capacityPrice;

    VolumeOrEnergyBasis(Unit quantity, Unit capacity, Unit annual, Unit price, Unit capacityPrice) {
        this.quantity = quantity;
        this.capacity = capacity;
        this.annual = annual;
        this.price = price;
        this.capacityPrice = capacityPrice;
    }

    /**
     * Whether a column's unit counts volume or energy. A unit that fits neither is refused when one of its figures is
     * read.
     */
    static VolumeOrEnergyBasis of(Unit unit) {
        return switch (unit) {
            case KWH, KWH_PER_HOUR, KWH_PER_YEAR, PLN_PER_KWH, GROSZ_PER_KWH -> ENERGY;
            default -> VOLUME;
        };
    }

    public Unit quantity() {
        return quantity;
    }

    public Unit capacity() {
        return capacity;
    }

    Unit annual() {
        return annual;
    }

    Unit price() {
        return price;
    }

    Unit capacityPrice() {
        return capacityPrice;
    }

    List<Unit> variableRates() {
        return this == VOLUME ? List.of(Unit.PLN_PER_M3) : List.of(Unit.GROSZ_PER_KWH, Unit.PLN_PER_KWH);
    }

    List<Unit> hourlyRates() {
        return this == VOLUME
                ? List.of(Unit.PLN_PER_M3_CAPACITY_HOUR)
                : List.of(Unit.GROSZ_PER_KWH_CAPACITY_HOUR, Unit.PLN_PER_KWH_CAPACITY_HOUR);
    }
}

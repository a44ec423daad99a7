package pl.tariffworkbench.analysis.cheapest;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.value.Decimals;
import pl.tariffworkbench.domain.value.Rational;

/**
 * The size of a step, the least amount that can be booked: the version's unit of volume, or 0.001 MWh/h of capacity.
 * The search counts in steps.
 */
record BookingIncrements(BigDecimal volumeUnit) {
    static final int KINDS = StorageCapacities.KINDS.size();
    static final int VOLUME = StorageCapacities.KINDS.indexOf(StorageFeeComponent.VOLUME);
    static final int INJECTION = StorageCapacities.KINDS.indexOf(StorageFeeComponent.INJECTION);
    static final int WITHDRAWAL = StorageCapacities.KINDS.indexOf(StorageFeeComponent.WITHDRAWAL);

    private static final BigDecimal CAPACITY = new BigDecimal("0.001");

    static IntStream kinds() {
        return IntStream.range(0, KINDS);
    }

    static <T> List<T> byKind(IntFunction<T> value) {
        return List.of(value.apply(VOLUME), value.apply(INJECTION), value.apply(WITHDRAWAL));
    }

    BigDecimal size(int kind) {
        return StorageCapacities.KINDS.get(kind).isHourly() ? CAPACITY : volumeUnit;
    }

    /** How many steps the amount is, with any fraction. */
    double in(Rational amount, int kind) {
        return amount.dividedBy(Rational.of(size(kind))).approximate().doubleValue();
    }

    /** The fewest whole steps that hold the amount. */
    double holding(BigDecimal amount, int kind) {
        return amount.divide(size(kind), 0, RoundingMode.CEILING).doubleValue();
    }

    /**
     * The quantity inputs of a booking in the group: the count of packages, or else the amount of each kind, in MWh or
     * MWh/h.
     */
    Map<StorageFeeComponent, BigDecimal> quantities(StorageGroup group, double count, IntToDoubleFunction stepsOfKind) {
        if (group.form() == CapacityBundling.PACKAGE) {
            return Map.of(StorageFeeComponent.PACKAGES, BigDecimal.valueOf(Math.round(count)));
        }
        Map<StorageFeeComponent, BigDecimal> amounts = new EnumMap<>(StorageFeeComponent.class);
        for (int kind = 0; kind < KINDS; kind++) {
            double steps = stepsOfKind.applyAsDouble(kind);
            if (steps > 0) {
                BigDecimal amount = size(kind).multiply(BigDecimal.valueOf(Math.round(steps)));
                amounts.put(StorageCapacities.KINDS.get(kind), Decimals.withoutTrailingZeros(amount));
            }
        }
        return amounts;
    }
}

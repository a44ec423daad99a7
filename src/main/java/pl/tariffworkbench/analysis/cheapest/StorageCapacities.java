package pl.tariffworkbench.analysis.cheapest;

import static pl.tariffworkbench.domain.storage.StorageFeeComponent.INJECTION;
import static pl.tariffworkbench.domain.storage.StorageFeeComponent.VOLUME;
import static pl.tariffworkbench.domain.storage.StorageFeeComponent.WITHDRAWAL;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.input.Field;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.value.Unit;

/** A working volume in MWh, with injection and withdrawal capacity in MWh/h. */
public record StorageCapacities(BigDecimal volume, BigDecimal injection, BigDecimal withdrawal) {
    static final StorageCapacities NONE = new StorageCapacities(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);

    /** Volume, injection and withdrawal. The search numbers the kinds in this order. */
    public static final List<StorageFeeComponent> KINDS = StorageFeeComponent.CAPACITIES;

    public static StorageCapacities of(Function<StorageFeeComponent, BigDecimal> amount) {
        return new StorageCapacities(amount.apply(VOLUME), amount.apply(INJECTION), amount.apply(WITHDRAWAL));
    }

    /** A capacity that is left out is zero. */
    public static StorageCapacities read(Inputs inputs, Function<StorageFeeComponent, Field<Input>> fieldOf) {
        return of(kind -> inputs.find(fieldOf.apply(kind)).map(Input::number).orElse(BigDecimal.ZERO));
    }

    /** The total contents of a count of a group's packages. A content that the version does not give is zero. */
    public static StorageCapacities inPackages(BigDecimal count, StorageGroup group, StorageTariff tariff) {
        return of(kind -> tariff.packageContent(group, kind)
                .map(each -> each.number().multiply(count))
                .orElse(BigDecimal.ZERO));
    }

    public static Unit unitOf(StorageFeeComponent kind) {
        return kind.isHourly() ? Unit.MWH_PER_HOUR : Unit.MWH;
    }

    public BigDecimal get(StorageFeeComponent kind) {
        return switch (kind) {
            case VOLUME -> volume;
            case INJECTION -> injection;
            case WITHDRAWAL -> withdrawal;
            case PACKAGES -> throw new IllegalArgumentException("Packages are not a capacity");
        };
    }

    boolean isNone() {
        return KINDS.stream().allMatch(kind -> get(kind).signum() == 0);
    }

    StorageCapacities plus(StorageCapacities other) {
        return of(kind -> get(kind).add(other.get(kind)));
    }

    StorageCapacities negate() {
        return of(kind -> get(kind).negate());
    }
}

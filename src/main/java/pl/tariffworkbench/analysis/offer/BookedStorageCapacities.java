package pl.tariffworkbench.analysis.offer;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pl.tariffworkbench.analysis.cheapest.CapacityProfile;
import pl.tariffworkbench.analysis.cheapest.StorageCapacities;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.storage.StorageBookingFields;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.storage.StorageContractTerm;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;

/**
 * The group, term, period and capacities of one priced storage booking.
 *
 * @param unknown the kinds whose package content the version does not give; their capacities are zero
 */
public record BookedStorageCapacities(
        StorageGroup group,
        StorageContractTerm term,
        DayRange period,
        Optional<BigDecimal> packages,
        StorageCapacities capacities,
        Set<StorageFeeComponent> unknown,
        GasCalendar calendar) {

    /** Empty for a refused item, and for one of any other rule. */
    public static Optional<BookedStorageCapacities> of(Settlement settlement) {
        if (!settlement.item().uses(StorageBookingRule.ID)
                || settlement.outcome().versions().isEmpty()) {
            return Optional.empty();
        }
        Inputs inputs = Inputs.of(
                settlement.item().inputs(), settlement.outcome().versions().get(0));
        StorageTariff tariff = new StorageTariff(inputs.tariff());
        StorageGroup group = tariff.group(inputs.get(StorageBookingFields.GROUP));
        Optional<BigDecimal> packages =
                inputs.find(StorageBookingFields.PACKAGES).map(Input::number);
        return Optional.of(new BookedStorageCapacities(
                group,
                inputs.get(StorageBookingFields.TERM),
                ServicePeriodFields.read(inputs),
                packages,
                packages.map(count -> StorageCapacities.inPackages(count, group, tariff))
                        .orElseGet(() -> StorageCapacities.read(inputs, StorageBookingFields::of)),
                StorageCapacities.KINDS.stream()
                        .filter(kind -> packages.isPresent()
                                && tariff.packageContent(group, kind).isEmpty())
                        .collect(Collectors.toUnmodifiableSet()),
                tariff.figures().calendar()));
    }

    /**
     * The bookings' total capacities, day by day. Empty if there are no bookings, or one of the kinds is unknown for
     * any of them.
     */
    static Optional<CapacityProfile> profileOf(
            List<BookedStorageCapacities> services, List<StorageFeeComponent> kinds) {
        if (services.isEmpty()
                || services.stream().anyMatch(service -> !Collections.disjoint(service.unknown, kinds))) {
            return Optional.empty();
        }
        return Optional.of(new CapacityProfile(services.stream()
                .map(service -> new CapacityProfile.Part(service.period, service.capacities))
                .toList()));
    }

    /** The most that is booked on any day; empty if that is nothing, or not known. */
    public static Optional<BigDecimal> peakOf(List<BookedStorageCapacities> services, StorageFeeComponent kind) {
        return profileOf(services, List.of(kind))
                .map(profile -> profile.peak(kind))
                .filter(amount -> amount.signum() > 0);
    }
}

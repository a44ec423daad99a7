package pl.tariffworkbench.analysis.offer;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pl.tariffworkbench.analysis.cheapest.Capacities;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.common.ServicePeriod;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.storage.StorageBookingFields;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.storage.StorageBookingTerm;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;

/**
 * What one priced storage booking gives the customer.
 *
 * @param unknown those of the capacities that the version does not give for its packages, and that stand at zero
 */
public record BookedService(
        StorageGroup group,
        StorageBookingTerm term,
        DayRange period,
        Optional<BigDecimal> packages,
        Capacities capacities,
        Set<StorageFeeComponent> unknown,
        GasCalendar calendar) {

    /** Empty for a refused item, and for one of any other rule. */
    public static Optional<BookedService> of(Settlement settlement) {
        if (!settlement.item().uses(StorageBookingRule.ID)
                || settlement.outcome().versions().isEmpty()) {
            return Optional.empty();
        }
        Inputs inputs = Inputs.of(
                settlement.item().inputs(), settlement.outcome().versions().get(0), notice -> {});
        StorageTariff tariff = new StorageTariff(inputs.tariff());
        StorageGroup group = tariff.group(inputs.get(StorageBookingFields.GROUP));
        Optional<BigDecimal> packages =
                inputs.find(StorageBookingFields.PACKAGES).map(Input::number);
        return Optional.of(new BookedService(
                group,
                inputs.get(StorageBookingFields.TERM),
                ServicePeriod.read(inputs),
                packages,
                packages.map(count -> heldBy(count, group, tariff)).orElseGet(() -> given(inputs)),
                Capacities.KINDS.stream()
                        .filter(kind -> packages.isPresent()
                                && tariff.packageContent(group, kind).isEmpty())
                        .collect(Collectors.toUnmodifiableSet()),
                tariff.figures().calendar()));
    }

    private static Capacities given(Inputs inputs) {
        return Capacities.of(kind ->
                inputs.find(StorageBookingFields.of(kind)).map(Input::number).orElse(BigDecimal.ZERO));
    }

    private static Capacities heldBy(BigDecimal packages, StorageGroup group, StorageTariff tariff) {
        return Capacities.of(kind -> tariff.packageContent(group, kind)
                .map(each -> each.number().multiply(packages))
                .orElse(BigDecimal.ZERO));
    }
}

package pl.tariffworkbench.analysis.offer;

import java.math.BigDecimal;
import java.util.Optional;
import pl.tariffworkbench.analysis.cheapest.Capacities;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.common.ServicePeriod;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.storage.BookingFields;
import pl.tariffworkbench.domain.storage.BookingRule;
import pl.tariffworkbench.domain.storage.BookingTerm;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;

/**
 * What one priced storage booking gives the customer.
 *
 * @param capacities empty for packages whose contents the version does not give
 */
public record BookedService(
        StorageGroup group,
        BookingTerm term,
        DayRange period,
        Optional<BigDecimal> packages,
        Optional<Capacities> capacities,
        GasCalendar calendar) {

    /** Empty for a refused item, and for one of any other rule. */
    public static Optional<BookedService> of(Settlement settlement) {
        if (!settlement.item().uses(BookingRule.ID)
                || settlement.outcome().versions().isEmpty()) {
            return Optional.empty();
        }
        Inputs inputs = Inputs.of(
                settlement.item().inputs(), settlement.outcome().versions().get(0), notice -> {});
        StorageTariff tariff = new StorageTariff(inputs.tariff());
        StorageGroup group = tariff.group(inputs.get(BookingFields.GROUP));
        Optional<BigDecimal> packages = inputs.find(BookingFields.PACKAGES).map(Input::number);
        return Optional.of(new BookedService(
                group,
                inputs.get(BookingFields.TERM),
                ServicePeriod.read(inputs),
                packages,
                packages.isPresent() ? heldBy(packages.get(), group, tariff) : Optional.of(given(inputs)),
                tariff.figures().calendar()));
    }

    private static Capacities given(Inputs inputs) {
        return Capacities.of(
                kind -> inputs.find(BookingFields.of(kind)).map(Input::number).orElse(BigDecimal.ZERO));
    }

    private static Optional<Capacities> heldBy(BigDecimal packages, StorageGroup group, StorageTariff tariff) {
        if (Capacities.KINDS.stream()
                .anyMatch(kind -> tariff.packageContent(group, kind).isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(Capacities.of(kind ->
                tariff.packageContent(group, kind).orElseThrow().number().multiply(packages)));
    }
}

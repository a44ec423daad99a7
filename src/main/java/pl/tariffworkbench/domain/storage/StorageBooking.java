package pl.tariffworkbench.domain.storage;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calendar.DayRange;

/**
 * A booking that the tariff allows.
 *
 * @param quantities the components that are booked, in the order of their lines
 */
record StorageBooking(
        StorageGroup group, StorageContractTerm term, DayRange period, Map<StorageFeeComponent, Input> quantities) {

    Input quantity(StorageFeeComponent component) {
        return requireNonNull(quantities.get(component));
    }
}

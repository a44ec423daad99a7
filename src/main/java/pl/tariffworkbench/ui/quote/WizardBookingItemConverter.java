package pl.tariffworkbench.ui.quote;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.cheapest.BookingOrder;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.storage.StorageBookingFields;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;
import pl.tariffworkbench.ui.quote.WizardAnswers.Period;
import pl.tariffworkbench.ui.quote.WizardAnswers.Product;
import pl.tariffworkbench.ui.quote.WizardAnswers.Site;

/** Turns the wizard's booking into an item of the case, and back. */
final class WizardBookingItemConverter {

    private WizardBookingItemConverter() {}

    static boolean isBooking(Item item) {
        return item.uses(StorageBookingRule.ID);
    }

    /** A new item with an empty id. */
    static Item of(NearestAllowedBooking booking) {
        return write(booking, new Item("", StorageBookingRule.ID, null, Value.Entries.EMPTY, null));
    }

    /** Sets the fields that the wizard asks about. Any others, such as curtailments, stay as they are. */
    static Item write(NearestAllowedBooking booking, Item item) {
        Period period = booking.period();
        Value.Entries inputs = BookingOrder.withContract(
                item.inputs(), booking.group(), period.unit().term(), period.days());

        for (StorageFeeComponent component : StorageFeeComponent.values()) {
            String name = StorageBookingFields.of(component).name();
            Optional<Value> quantity =
                    NearestAllowedBooking.componentsOf(booking.group()).contains(component)
                            ? booking.quantity(component)
                            : Optional.empty();
            inputs = quantity.isPresent() ? inputs.with(name, quantity.get()) : inputs.without(name);
        }
        return item.withTariff(booking.version().id()).withInputs(inputs);
    }

    /** The answers that give exactly this item. Empty if there are none, since opening a booking must not change it. */
    static Optional<WizardAnswers> read(Item item, TariffLibrary library) {
        return Optional.ofNullable(item.tariff())
                .flatMap(library::find)
                .filter(version -> isBooking(item) && version.family() == Family.STORAGE)
                .flatMap(version -> RefusalException.attempt(() -> read(item, version)))
                .flatMap(answers -> answers);
    }

    private static Optional<WizardAnswers> read(Item item, TariffVersion version) {
        StorageTariff tariff = StorageTariff.of(version);
        Inputs inputs = Inputs.of(item.inputs(), version);
        StorageGroup group = tariff.group(inputs.get(StorageBookingFields.GROUP));
        Map<StorageFeeComponent, Optional<Value>> quantities = new HashMap<>();
        for (StorageFeeComponent component : NearestAllowedBooking.componentsOf(group)) {
            quantities.put(
                    component,
                    item.inputs().find(StorageBookingFields.of(component).name()));
        }
        return period(inputs, tariff, group)
                .map(period -> new WizardAnswers(version.id(), Site.of(group), period, Product.of(group), quantities));
    }

    private static Optional<Period> period(Inputs inputs, StorageTariff tariff, StorageGroup group) {
        DayRange days = ServicePeriodFields.read(inputs);
        return Arrays.stream(BookingPeriodUnit.values())
                .filter(unit -> unit.term() == inputs.get(StorageBookingFields.TERM))
                .flatMap(unit -> IntStream.rangeClosed(1, tariff.longest(group, unit))
                        .mapToObj(count -> new Period(unit, unit.startOnOrBefore(days.from(), tariff), count)))
                .filter(period -> period.days().equals(days))
                .findFirst();
    }
}

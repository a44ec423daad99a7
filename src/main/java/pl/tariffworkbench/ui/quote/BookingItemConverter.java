package pl.tariffworkbench.ui.quote;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.common.ServicePeriod;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.storage.CapacityBundling;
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

/** Turns the wizard's booking into an item of the case, and back. */
final class BookingItemConverter {

    private BookingItemConverter() {}

    static boolean isBooking(Item item) {
        return item.uses(StorageBookingRule.ID);
    }

    /** A new item, yet to be named. */
    static Item of(BookingDraft draft) {
        return write(draft, new Item("", StorageBookingRule.ID, null, Value.Entries.EMPTY, null));
    }

    /** Sets the fields that the wizard asks about. Any others, such as curtailments, stay as they are. */
    static Item write(BookingDraft draft, Item item) {
        DayRange days = draft.period().days();
        Value.Entries inputs = item.inputs()
                .with(StorageBookingFields.GROUP.name(), Value.of(draft.group().id()))
                .with(
                        StorageBookingFields.TERM.name(),
                        Value.of(draft.period().unit().term().code()))
                .with(ServicePeriod.FROM.name(), Value.of(days.from()))
                .with(ServicePeriod.TO.name(), Value.of(days.to()));

        for (StorageFeeComponent component : StorageFeeComponent.values()) {
            String name = StorageBookingFields.of(component).name();
            Optional<Value> quantity =
                    draft.components().contains(component) ? draft.quantity(component) : Optional.empty();
            inputs = quantity.isPresent() ? inputs.with(name, quantity.get()) : inputs.without(name);
        }
        return item.withTariff(draft.tariff().figures().version().id()).withInputs(inputs);
    }

    /** Empty unless the wizard can show the item just as it is: it never changes a booking by opening it. */
    static Optional<WizardAnswers> read(Item item, TariffLibrary library) {
        Optional<TariffVersion> version = Optional.ofNullable(item.tariff())
                .flatMap(library::find)
                .filter(found -> found.family() == Family.STORAGE);
        if (!isBooking(item) || version.isEmpty()) {
            return Optional.empty();
        }
        try {
            StorageTariff tariff = StorageTariff.of(version.get());
            Inputs inputs = Inputs.of(item.inputs(), version.get(), notice -> {});
            StorageGroup group = tariff.group(inputs.get(StorageBookingFields.GROUP));
            return period(inputs, tariff, group)
                    .map(period -> new WizardAnswers(
                            version.get().id(),
                            WizardAnswers.Site.of(group),
                            period,
                            WizardAnswers.Product.of(group),
                            quantities(item, group)));
        } catch (RefusalException e) {
            return Optional.empty();
        }
    }

    private static Optional<WizardAnswers.Period> period(Inputs inputs, StorageTariff tariff, StorageGroup group) {
        DayRange days = ServicePeriod.read(inputs);
        return Arrays.stream(BookingPeriodUnit.values())
                .filter(unit -> unit.term() == inputs.get(StorageBookingFields.TERM))
                .flatMap(unit -> IntStream.rangeClosed(1, tariff.longest(group, unit))
                        .mapToObj(count ->
                                new WizardAnswers.Period(unit, unit.startOnOrBefore(days.from(), tariff), count)))
                .filter(period -> period.days().equals(days))
                .findFirst();
    }

    private static Map<StorageFeeComponent, Optional<Value>> quantities(Item item, StorageGroup group) {
        return Arrays.stream(StorageFeeComponent.values())
                .filter(component ->
                        (component == StorageFeeComponent.PACKAGES) == (group.form() == CapacityBundling.PACKAGE))
                .collect(Collectors.toMap(
                        component -> component,
                        component -> item.inputs()
                                .find(StorageBookingFields.of(component).name())));
    }
}

package pl.tariffworkbench.analysis.cheapest;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.common.ServicePeriodFields;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.storage.StorageBookingFields;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.storage.StorageContractTerm;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Value;

/**
 * The inputs of one storage booking, before it is priced.
 *
 * @param quantities the count of packages, or else the capacities in MWh and MWh/h
 */
public record BookingOrder(
        StorageGroup group,
        StorageContractTerm term,
        DayRange period,
        Map<StorageFeeComponent, BigDecimal> quantities) {
    static BookingOrder of(ProductQuantity quantity, BookingIncrements steps) {
        BookableProduct product = quantity.product();
        return new BookingOrder(
                product.group(),
                product.term(),
                product.period(),
                steps.quantities(product.group(), quantity.count(), quantity::amount));
    }

    /** The ordinary {@code storage.booking} item. */
    public Item item(String id, TariffVersion version) {
        Value.Entries inputs = withContract(Value.Entries.EMPTY, group, term, period);
        for (Map.Entry<StorageFeeComponent, BigDecimal> quantity : quantities.entrySet()) {
            inputs = inputs.with(StorageBookingFields.of(quantity.getKey()).name(), Value.of(quantity.getValue()));
        }
        return new Item(id, StorageBookingRule.ID, version.id(), inputs, null);
    }

    /** Sets the group, the term and the period among a booking's inputs. */
    public static Value.Entries withContract(
            Value.Entries inputs, StorageGroup group, StorageContractTerm term, DayRange period) {
        return inputs.with(StorageBookingFields.GROUP.name(), Value.of(group.id()))
                .with(StorageBookingFields.TERM.name(), Value.of(term.code()))
                .with(ServicePeriodFields.FROM.name(), Value.of(period.from()))
                .with(ServicePeriodFields.TO.name(), Value.of(period.to()));
    }

    /** "2 packages", or "10 000 MWh" and "2.166 MWh/h in". */
    public List<Message> contents() {
        return quantities.entrySet().stream()
                .map(quantity -> Message.of(
                        "cheapest.quantity." + quantity.getKey().code(),
                        quantity.getKey() == StorageFeeComponent.PACKAGES
                                ? quantity.getValue()
                                : Quantity.of(quantity.getValue(), StorageCapacities.unitOf(quantity.getKey()))))
                .toList();
    }

    StorageCapacities capacities(StorageTariff tariff) {
        BigDecimal packages = quantities.get(StorageFeeComponent.PACKAGES);
        return packages == null
                ? StorageCapacities.of(kind -> quantities.getOrDefault(kind, BigDecimal.ZERO))
                : StorageCapacities.inPackages(packages, group, tariff);
    }

    /** Prices the booking with the storage booking rule, or throws that rule's refusal. */
    PricedBooking priced(TariffVersion version) {
        Outcome outcome = OutcomeBuilder.settle(
                new StorageBookingRule(),
                version.id(),
                item("", version).inputs(),
                new TariffLibrary(List.of(version)));
        if (outcome instanceof Outcome.Refused refused) {
            throw new RefusalException(refused.refusal().withField(Figures.TARIFF_FIELD));
        }
        return new PricedBooking(this, outcome);
    }

    Optional<PricedBooking> pricedIfAllowed(TariffVersion version) {
        return RefusalException.attempt(() -> priced(version));
    }

    /**
     * Joins two bookings of one group and term, if they have the same period, or the same quantities and adjacent
     * periods. The tariff may refuse the result.
     */
    Optional<BookingOrder> joinedWith(BookingOrder next) {
        if (!group.equals(next.group) || term != next.term) {
            return Optional.empty();
        }
        if (period.equals(next.period)) {
            Map<StorageFeeComponent, BigDecimal> both = new EnumMap<>(quantities);
            next.quantities.forEach((component, quantity) -> both.merge(component, quantity, BigDecimal::add));
            return Optional.of(new BookingOrder(group, term, period, both));
        }
        return period.to().plusDays(1).equals(next.period.from()) && quantities.equals(next.quantities)
                ? Optional.of(new BookingOrder(group, term, period.spanWith(next.period), quantities))
                : Optional.empty();
    }
}

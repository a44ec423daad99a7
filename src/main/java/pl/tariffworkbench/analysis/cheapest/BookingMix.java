package pl.tariffworkbench.analysis.cheapest;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Bookings at one facility that cover a need, with their prices from the ordinary engine.
 *
 * @param lowerBound no solution among those searched costs less, before rounding; zero if no lower bound is known
 * @param proven whether this one is at the lower bound
 */
public record BookingMix(
        TariffVersion version, String facility, List<PricedBooking> bookings, Money lowerBound, boolean proven) {
    private static final int HOURS_IN_DAY = 24;
    private static final Money ONE_GROSZ = new Money(new BigDecimal("0.01"));

    /** The share of the price that a customer is assumed to pay extra for having fewer contracts. */
    private static final BigDecimal EXTRA_FOR_FEWER_CONTRACTS = new BigDecimal("0.01");

    /** The longest time that any of the bookings guarantees for withdrawing its volume (3.4). */
    public record Guarantee(Quantity time, boolean forAllVolume) {
        public Message describe() {
            return Message.of(forAllVolume ? "core.itself" : "cheapest.guarantee.partly", time);
        }
    }

    public Money net() {
        return Money.sum(bookings, PricedBooking::net);
    }

    /** The most that a customer would pay for a mix of fewer contracts than this one. */
    Money mostForFewerContracts() {
        BigDecimal most = net().zloty().multiply(BigDecimal.ONE.add(EXTRA_FOR_FEWER_CONTRACTS));
        return new Money(most.setScale(Money.PLACES, RoundingMode.FLOOR));
    }

    BookingMix withLowerBound(Money bound, boolean reached) {
        return new BookingMix(version, facility, bookings, bound, reached);
    }

    List<BookingOrder> orders() {
        return bookings.stream().map(PricedBooking::order).toList();
    }

    /** A {@code storage.booking} item for each booking, with an empty id. */
    public List<Item> items() {
        return orders().stream().map(order -> order.item("", version)).toList();
    }

    public CapacityProfile booked() {
        StorageTariff tariff = StorageTariff.of(version);
        return new CapacityProfile(orders().stream()
                .map(order -> new CapacityProfile.Part(order.period(), order.capacities(tariff)))
                .toList());
    }

    /** Days to move the largest booked volume at the largest booked capacity; empty if either is missing. */
    public Optional<BigDecimal> daysToMove(StorageFeeComponent capacity) {
        CapacityProfile booked = booked();
        BigDecimal volume = booked.peak(StorageFeeComponent.VOLUME);
        BigDecimal perDay = booked.peak(capacity).multiply(BigDecimal.valueOf(HOURS_IN_DAY));
        return volume.signum() == 0 || perDay.signum() == 0
                ? Optional.empty()
                : Optional.of(volume.divide(perDay, 1, RoundingMode.HALF_UP));
    }

    /** Empty if no booking guarantees a withdrawal time. */
    public Optional<Guarantee> guarantee() {
        StorageTariff tariff = StorageTariff.of(version);
        boolean forAll = bookings.stream()
                .filter(booking -> booking.order().capacities(tariff).volume().signum() > 0)
                .allMatch(booking -> booking.withdrawalDays().isPresent());
        return bookings.stream()
                .flatMap(booking -> booking.withdrawalDays().stream())
                .max(Comparator.naturalOrder())
                .map(days -> new Guarantee(Quantity.of(days, Unit.DAY), forAll));
    }

    /** Whether the optimum is proven and, if not, how much a better mix could save at most. */
    public Message proof() {
        if (proven) {
            return Message.of("cheapest.proof.proven");
        }
        if (lowerBound.signum() == 0) {
            return Message.of("cheapest.proof.noFloor");
        }
        Money mostSaved = net().minus(lowerBound);
        return Message.of("cheapest.proof.within", mostSaved.signum() > 0 ? mostSaved : ONE_GROSZ);
    }
}

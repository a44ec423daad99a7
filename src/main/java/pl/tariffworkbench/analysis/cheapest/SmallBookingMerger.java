package pl.tariffworkbench.analysis.cheapest;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.value.Money;

/** Merges a mix's tiny top-up bookings, such as 0.001 MWh/h, into its other bookings, since nobody would sign them. */
record SmallBookingMerger(StorageRequest request) {
    /** An unbundled booking is a small top-up if it holds less than this share of the mix's peak of each kind. */
    private static final BigDecimal SMALL_SHARE = new BigDecimal("0.01");

    BookingMix mergedIn(BookingMix mix) {
        return mergedIn(mix, mix.mostForFewerContracts());
    }

    /** A top-up stays if merging it into any other booking would raise the mix's price above {@code mostNet}. */
    private BookingMix mergedIn(BookingMix mix, Money mostNet) {
        CapacityProfile booked = mix.booked();
        return mix.bookings().stream()
                .filter(booking -> isSmall(booking.order(), booked))
                .flatMap(topUp -> withoutTopUp(mix, topUp))
                .filter(merged -> merged.net().compareTo(mostNet) <= 0 && request.isMetBy(merged.booked()))
                .min(Comparator.comparing(BookingMix::net))
                .map(merged -> mergedIn(merged, mostNet))
                .orElse(mix);
    }

    private boolean isSmall(BookingOrder order, CapacityProfile booked) {
        StorageCapacities held = order.capacities(request.tariff());
        return order.group().form() == CapacityBundling.UNBUNDLED
                && StorageCapacities.KINDS.stream()
                        .filter(kind -> held.get(kind).signum() > 0)
                        .allMatch(kind ->
                                held.get(kind).compareTo(booked.peak(kind).multiply(SMALL_SHARE)) < 0);
    }

    /** The mixes without the top-up: in each, one of the bookings that overlap it is enlarged to hold it. */
    private Stream<BookingMix> withoutTopUp(BookingMix mix, PricedBooking topUp) {
        List<PricedBooking> others = new ArrayList<>(mix.bookings());
        others.remove(topUp);
        return others.stream()
                .filter(other ->
                        other.order().period().overlap(topUp.order().period()).isPresent())
                .flatMap(other -> enlarged(other.order(), topUp.order()).stream()
                        .map(larger -> {
                            List<PricedBooking> bookings = new ArrayList<>(others);
                            bookings.set(others.indexOf(other), larger);
                            return new BookingMix(mix.version(), mix.facility(), bookings, mix.lowerBound(), false);
                        }));
    }

    private Optional<PricedBooking> enlarged(BookingOrder order, BookingOrder topUp) {
        StorageCapacities both = order.capacities(request.tariff()).plus(topUp.capacities(request.tariff()));
        return new CheapestSingleBookingFinder(request).holding(both, order.group(), order.term(), order.period());
    }
}

package pl.tariffworkbench.analysis.cheapest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import pl.tariffworkbench.domain.tariff.TariffVersion;

/** Writes a solution as the fewest bookings, and has the engine price them. */
final class SolutionBookingsConverter {
    private static final Comparator<BookingOrder> BY_TERM_AND_DAY = Comparator.comparing(BookingOrder::term)
            .thenComparing(order -> order.period().from())
            .thenComparing(order -> order.period().to())
            .thenComparing(order -> order.group().form())
            .thenComparing(order -> order.group().id());

    private SolutionBookingsConverter() {}

    static List<PricedBooking> of(List<ProductQuantity> quantities, BookingIncrements steps, TariffVersion version) {
        Map<BookingOrder, BookingOrder> sideBySide = new TreeMap<>(BY_TERM_AND_DAY);
        for (ProductQuantity quantity : quantities) {
            BookingOrder order = BookingOrder.of(quantity, steps);
            sideBySide.merge(
                    order, order, (first, next) -> first.joinedWith(next).orElseThrow());
        }
        List<PricedBooking> bookings = new ArrayList<>();
        sideBySide.values().forEach(order -> append(order.priced(version), bookings, version));
        return List.copyOf(bookings);
    }

    /** Adds a booking, or extends an earlier one instead where the tariff allows that and charges no more. */
    private static void append(PricedBooking next, List<PricedBooking> bookings, TariffVersion version) {
        for (int i = 0; i < bookings.size(); i++) {
            PricedBooking earlier = bookings.get(i);
            Optional<PricedBooking> longer = earlier.order()
                    .joinedWith(next.order())
                    .flatMap(order -> order.pricedIfAllowed(version))
                    .filter(joined -> joined.net().compareTo(earlier.net().plus(next.net())) <= 0);
            if (longer.isPresent()) {
                bookings.set(i, longer.get());
                return;
            }
        }
        bookings.add(next);
    }
}

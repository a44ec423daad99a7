package pl.tariffworkbench.analysis.cheapest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.RefusalException;

/** Writes a solution as the fewest bookings, and has the engine price them. */
final class SolutionBookingsConverter {
    private static final Comparator<BookingOrder> BY_TERM_AND_DAY = Comparator.comparing(BookingOrder::term)
            .thenComparing(order -> order.period().from())
            .thenComparing(order -> order.period().to())
            .thenComparing(order -> order.group().form())
            .thenComparing(order -> order.group().id());

    private SolutionBookingsConverter() {}

    static List<BookingMix.Booking> of(
            List<ProductQuantity> quantities, BookingIncrements steps, TariffVersion version) {
        List<BookingOrder> sideBySide = new ArrayList<>();
        for (BookingOrder order : quantities.stream()
                .map(quantity -> BookingOrder.of(quantity, steps))
                .sorted(BY_TERM_AND_DAY)
                .toList()) {
            int last = sideBySide.size() - 1;
            if (last >= 0 && BY_TERM_AND_DAY.compare(sideBySide.get(last), order) == 0) {
                sideBySide.set(last, sideBySide.get(last).joinedWith(order).orElseThrow());
            } else {
                sideBySide.add(order);
            }
        }
        List<BookingMix.Booking> bookings = new ArrayList<>();
        sideBySide.forEach(order -> append(priced(order, version), bookings, version));
        return List.copyOf(bookings);
    }

    /** Prolongs an earlier booking instead, where the engine accepts that and charges no more. */
    private static void append(BookingMix.Booking next, List<BookingMix.Booking> bookings, TariffVersion version) {
        for (int i = 0; i < bookings.size(); i++) {
            BookingMix.Booking earlier = bookings.get(i);
            Optional<BookingOrder> longer = earlier.order().joinedWith(next.order());
            if (longer.isPresent()
                    && longer.get().settle(version) instanceof Outcome.Settled settled
                    && settled.net().compareTo(earlier.net().plus(next.net())) <= 0) {
                bookings.set(i, new BookingMix.Booking(longer.get(), settled));
                return;
            }
        }
        bookings.add(next);
    }

    /** Throws the engine's refusal. */
    static BookingMix.Booking priced(BookingOrder order, TariffVersion version) {
        Outcome outcome = order.settle(version);
        if (outcome instanceof Outcome.Refused refused) {
            throw new RefusalException(
                    refused.refusal().clause(),
                    Figures.TARIFF_FIELD,
                    refused.refusal().message());
        }
        return new BookingMix.Booking(order, (Outcome.Settled) outcome);
    }
}

package pl.tariffworkbench.analysis.cheapest;

import static pl.tariffworkbench.analysis.cheapest.BookingIncrements.byKind;
import static pl.tariffworkbench.analysis.cheapest.RemainingDemand.NOISE;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.StorageContractTerm;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.RefusalException;

/** The cheapest way to meet a request with one contract. There are few candidates, so all are tried. */
final class CheapestSingleBookingFinder {
    private final StorageRequest request;
    private final StorageTariff tariff;
    private final BookingIncrements steps;

    CheapestSingleBookingFinder(StorageRequest request) {
        this.request = request;
        this.tariff = StorageTariff.of(request.ranges().version());
        this.steps = new BookingIncrements(tariff.volumeUnit().number());
    }

    /** At any facility that the request accepts. Empty if no one booking is long enough, or holds what is needed. */
    Optional<BookingMix> cheapest() {
        return request.facilities().stream()
                .flatMap(facility -> cheapestAt(facility).stream())
                .min(Comparator.comparing(BookingMix::net));
    }

    private Optional<BookingMix> cheapestAt(String facility) {
        return request.groupsAt(facility)
                .flatMap(group -> RefusalException.attempt(() -> bookingsIn(group)).orElse(List.of()).stream())
                .min(Comparator.comparing(PricedBooking::net))
                .map(booking -> new BookingMix(request.version(), facility, List.of(booking), Money.ZERO, false))
                .filter(mix -> request.isMetBy(mix.booked()));
    }

    private List<PricedBooking> bookingsIn(StorageGroup group) {
        List<PricedBooking> bookings = new ArrayList<>();
        for (BookingPeriodUnit unit : BookingPeriodUnit.values()) {
            for (DayRange period : periods(unit, tariff.longest(group, unit))) {
                if (request.admits(period)) {
                    holding(neededOver(period), group, unit.term(), period).ifPresent(bookings::add);
                }
            }
        }
        return bookings;
    }

    /** The smallest booking in a group that holds the capacities; empty if the tariff refuses it. */
    Optional<PricedBooking> holding(
            StorageCapacities needed, StorageGroup group, StorageContractTerm term, DayRange period) {
        return quantities(group, needed)
                .map(quantities -> new BookingOrder(group, term, period, quantities))
                .flatMap(order -> order.pricedIfAllowed(request.version()));
    }

    /** From each possible first day, the shortest period that reaches the need's last. The latest come first. */
    private List<DayRange> periods(BookingPeriodUnit unit, int longest) {
        DayRange span = request.need().span();
        LocalDate latestStart =
                request.supply().map(supply -> supply.filling().to()).orElse(span.from());
        List<DayRange> periods = new ArrayList<>();
        LocalDate start = unit.startOnOrBefore(latestStart, tariff);
        int count = 1;
        while (count <= longest) {
            DayRange period = unit.period(start, count);
            if (period.to().isBefore(span.to())) {
                count++;
            } else {
                periods.add(period);
                if (!start.isAfter(span.from())) {
                    break;
                }
                start = unit.startOnOrBefore(start.minusDays(1), tariff);
            }
        }
        return periods;
    }

    /**
     * The capacities that one booking over the period needs. A supply is injected evenly over the period's days of
     * filling.
     */
    private StorageCapacities neededOver(DayRange period) {
        StorageCapacities peaks = StorageCapacities.of(request.need()::peak);
        if (request.supply().isEmpty()) {
            return peaks;
        }
        StorageDeliveryNeed supply = request.supply().get();
        long hours = request.calendar().hoursIn(supply.filling().overlap(period).orElseThrow());
        int places = steps.size(BookingIncrements.INJECTION).scale();
        BigDecimal injection = supply.volume().divide(BigDecimal.valueOf(hours), places, RoundingMode.CEILING);
        return new StorageCapacities(peaks.volume(), injection, peaks.withdrawal());
    }

    private Optional<Map<StorageFeeComponent, BigDecimal>> quantities(StorageGroup group, StorageCapacities needed) {
        List<Double> wanted = byKind(kind -> steps.holding(needed.get(StorageCapacities.KINDS.get(kind)), kind));
        if (group.form() == CapacityBundling.UNBUNDLED) {
            return Optional.of(steps.quantities(group, 0, wanted::get));
        }
        return Lists.only(BookableProductTemplate.of(group, tariff, steps)).map(template -> {
            List<BookableProduct.Content> held = template.contents();
            double count = Collections.max(
                    byKind(kind -> Math.ceil(wanted.get(kind) / held.get(kind).most() - NOISE)));
            return steps.quantities(group, count, kind -> held.get(kind).nearest(wanted.get(kind), count));
        });
    }
}

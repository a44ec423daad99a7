package pl.tariffworkbench.analysis.cheapest;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.StorageBookingTerm;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.RefusalException;

/** The cheapest way to meet a request with one contract at a facility. There are few candidates, so all are tried. */
final class CheapestSingleBookingFinder {
    private final StorageRequest request;
    private final StorageTariff tariff;
    private final BookingIncrements steps;

    CheapestSingleBookingFinder(StorageRequest request) {
        this.request = request;
        this.tariff = StorageTariff.of(request.ranges().version());
        this.steps = new BookingIncrements(tariff.volumeUnit().number());
    }

    /** Empty if no one booking is long enough, or holds what is needed. */
    static Optional<BookingMix> cheapest(StorageRequest request, String facility) {
        CheapestSingleBookingFinder search = new CheapestSingleBookingFinder(request);
        return search.tariff.groups().stream()
                .filter(group -> group.facility().equals(facility) && request.admits(group))
                .flatMap(group -> RefusalException.attempt(() -> search.bookingsIn(group)).orElse(List.of()).stream())
                .min(Comparator.comparing(BookingMix.Booking::net))
                .map(booking -> new BookingMix(request.version(), facility, List.of(booking), Money.ZERO, false))
                .filter(mix -> request.isMetBy(mix.booked()));
    }

    private List<BookingMix.Booking> bookingsIn(StorageGroup group) {
        List<BookingMix.Booking> bookings = new ArrayList<>();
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
    Optional<BookingMix.Booking> holding(
            Capacities needed, StorageGroup group, StorageBookingTerm term, DayRange period) {
        return quantities(group, needed)
                .map(quantities -> new BookingOrder(group, term, period, quantities))
                .flatMap(order -> order.settle(request.version()) instanceof Outcome.Settled settled
                        ? Optional.of(new BookingMix.Booking(order, settled))
                        : Optional.empty());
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

    /** A supply is injected evenly over those days of filling that the period holds. */
    private Capacities neededOver(DayRange period) {
        Capacities peaks = Capacities.of(request.need()::peak);
        return request.supply()
                .map(supply -> {
                    long hours = request.calendar()
                            .hoursIn(supply.filling().overlap(period).orElseThrow());
                    BigDecimal injection = supply.volume()
                            .divide(
                                    BigDecimal.valueOf(hours),
                                    steps.size(BookingIncrements.INJECTION).scale(),
                                    RoundingMode.CEILING);
                    return new Capacities(peaks.volume(), injection, peaks.withdrawal());
                })
                .orElse(peaks);
    }

    private Optional<Map<StorageFeeComponent, BigDecimal>> quantities(StorageGroup group, Capacities needed) {
        IntToDoubleFunction wanted = kind -> steps.holding(needed.get(Capacities.KINDS.get(kind)), kind);
        if (group.form() == CapacityBundling.UNBUNDLED) {
            return Optional.of(amounts(wanted));
        }
        return BookableProductTemplate.of(group, tariff, steps).stream()
                .findFirst()
                .map(template -> {
                    double count = IntStream.range(0, BookingIncrements.KINDS)
                            .mapToDouble(kind -> Math.ceil(wanted.applyAsDouble(kind)
                                            / template.contents().get(kind).most()
                                    - RemainingDemand.NOISE))
                            .max()
                            .orElseThrow();
                    return group.form() == CapacityBundling.PACKAGE
                            ? Map.of(StorageFeeComponent.PACKAGES, BigDecimal.valueOf(Math.round(count)))
                            : amounts(kind -> template.contents().get(kind).nearest(wanted.applyAsDouble(kind), count));
                });
    }

    private Map<StorageFeeComponent, BigDecimal> amounts(IntToDoubleFunction stepsOfKind) {
        Map<StorageFeeComponent, BigDecimal> amounts = new EnumMap<>(StorageFeeComponent.class);
        for (int kind = 0; kind < BookingIncrements.KINDS; kind++) {
            if (stepsOfKind.applyAsDouble(kind) > 0) {
                amounts.put(Capacities.KINDS.get(kind), steps.amount(stepsOfKind.applyAsDouble(kind), kind));
            }
        }
        return amounts;
    }
}

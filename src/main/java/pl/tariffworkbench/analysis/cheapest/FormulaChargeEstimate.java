package pl.tariffworkbench.analysis.cheapest;

import java.math.BigDecimal;
import java.time.Month;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.StorageBookingRule;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.RefusalException;

/**
 * Puts the charges that a version adds by formula into the prices that the search ranks by. A formula need not be linear,
 * so each price is what one more unit adds to a large booking, as the engine settles it.
 */
final class FormulaChargeEstimate {
    /** Enough packages, units of volume or MWh/h for rounding and a minimum fee not to matter. */
    private static final int LARGE = 100;

    /** Products that differ only in their first day within the same months are taken to bear the same charges. */
    private record Alike(String group, int length, List<Month> months, Prices builtIn) {}

    /** In złoty for a package, and for a step of each kind. */
    private record Prices(double own, List<Double> byKind) {}

    private final TariffVersion version;
    private final BookingIncrements steps;
    private final Map<Alike, Prices> known = new HashMap<>();

    FormulaChargeEstimate(TariffVersion version, BookingIncrements steps) {
        this.version = version;
        this.steps = steps;
    }

    /** The product as it is, if the version adds nothing or refuses so large a booking. */
    BookableProduct addTo(BookableProduct product) {
        if (version.formulas().of(StorageBookingRule.ID).isEmpty()) {
            return product;
        }
        Prices builtIn = new Prices(
                product.ownPrice(), byKind(kind -> product.supply(kind).price()));
        List<Month> months = product.period().byMonth().stream()
                .map(part -> part.from().getMonth())
                .toList();
        Prices prices = known.computeIfAbsent(
                new Alike(product.group().id(), product.period().length(), months, builtIn),
                unseen -> RefusalException.attempt(() -> measured(product)).orElse(builtIn));

        List<BookableProduct.Supply> supplies = byKind(kind -> new BookableProduct.Supply(
                product.supply(kind).least(),
                product.supply(kind).most(),
                prices.byKind().get(kind)));
        return new BookableProduct(
                product.group(), product.term(), product.period(), product.days(), prices.own(), supplies);
    }

    private Prices measured(BookableProduct product) {
        if (product.group().form() == CapacityBundling.PACKAGE) {
            double added = net(product, Map.of(StorageFeeComponent.PACKAGES, BigDecimal.valueOf(2 * LARGE)))
                    - net(product, Map.of(StorageFeeComponent.PACKAGES, BigDecimal.valueOf(LARGE)));
            return new Prices(Math.max(0, added / LARGE), byKind(kind -> 0.0));
        }

        boolean holdsVolume = product.supply(BookingIncrements.VOLUME).most() > 0;
        double count = holdsVolume ? LARGE : steps.holding(BigDecimal.valueOf(LARGE), BookingIncrements.INJECTION);
        List<Double> least = byKind(kind -> product.supply(kind).nearest(0, count));
        double base = net(product, least);

        // A flexible capacity can grow by itself. What is left of the cost of doubling belongs to the first kind held.
        double doubling = net(product, byKind(kind -> 2 * least.get(kind))) - base;
        List<Double> prices = new ArrayList<>(byKind(kind -> 0.0));
        int first = IntStream.range(0, BookingIncrements.KINDS)
                .filter(kind -> least.get(kind) > 0)
                .findFirst()
                .orElseThrow();
        for (int kind = first + 1; kind < BookingIncrements.KINDS; kind++) {
            List<Double> more = new ArrayList<>(least);
            more.set(kind, product.supply(kind).nearest(Double.MAX_VALUE, count));
            double grown = more.get(kind) - least.get(kind);
            prices.set(
                    kind,
                    grown > 0
                            ? Math.max(0, (net(product, more) - base) / grown)
                            : product.supply(kind).price());
            doubling -= prices.get(kind) * least.get(kind);
        }
        prices.set(first, Math.max(0, doubling / least.get(first)));
        return new Prices(0, List.copyOf(prices));
    }

    private double net(BookableProduct product, List<Double> stepsByKind) {
        Map<StorageFeeComponent, BigDecimal> quantities = new EnumMap<>(StorageFeeComponent.class);
        IntStream.range(0, BookingIncrements.KINDS)
                .filter(kind -> stepsByKind.get(kind) > 0)
                .forEach(kind -> quantities.put(Capacities.KINDS.get(kind), steps.amount(stepsByKind.get(kind), kind)));
        return net(product, quantities);
    }

    private double net(BookableProduct product, Map<StorageFeeComponent, BigDecimal> quantities) {
        BookingOrder order = new BookingOrder(product.group(), product.term(), product.period(), quantities);
        return SolutionBookingsConverter.priced(order, version).outcome().lines().stream()
                .mapToDouble(line -> line.working().value().approximate().doubleValue())
                .sum();
    }

    private static <T> List<T> byKind(IntFunction<T> value) {
        return IntStream.range(0, BookingIncrements.KINDS).mapToObj(value).toList();
    }
}

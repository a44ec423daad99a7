package pl.tariffworkbench.analysis.cheapest;

import static pl.tariffworkbench.analysis.cheapest.BookingIncrements.byKind;
import static pl.tariffworkbench.analysis.cheapest.BookingIncrements.kinds;

import java.math.BigDecimal;
import java.time.Month;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.RefusalException;

/**
 * Puts the charges that a version adds by formula into the prices that the search ranks by. A formula need not be linear,
 * so each price is what one more unit adds to a large booking, as the engine settles it.
 */
final class ProductFormulaChargeEstimator {
    /** Enough packages, units of volume or MWh/h for rounding and a minimum fee not to matter. */
    private static final int LARGE = 100;

    /**
     * The cache key. Products that differ only in their first day within the same months are assumed to bear the same
     * charges.
     */
    private record CacheKey(String group, int length, List<Month> months, Prices builtIn) {}

    /** The price in złoty of a package, and of a step of each kind. */
    private record Prices(double own, List<Double> byKind) {}

    private final TariffVersion version;
    private final BookingIncrements steps;
    private final Map<CacheKey, Prices> known = new HashMap<>();

    ProductFormulaChargeEstimator(TariffVersion version, BookingIncrements steps) {
        this.version = version;
        this.steps = steps;
    }

    /** The product with the charges added to its prices; unchanged if the version refuses so large a booking. */
    BookableProduct addTo(BookableProduct product) {
        Prices builtIn = new Prices(
                product.ownPrice(), byKind(kind -> product.content(kind).price()));
        List<Month> months = product.period().byMonth().stream()
                .map(part -> part.from().getMonth())
                .toList();
        Prices prices = known.computeIfAbsent(
                new CacheKey(product.group().id(), product.period().length(), months, builtIn),
                unseen -> RefusalException.attempt(() -> measured(product)).orElse(builtIn));

        return product.withPrices(prices.own(), prices.byKind()::get);
    }

    private Prices measured(BookableProduct product) {
        boolean holdsVolume = product.content(BookingIncrements.VOLUME).most() > 0;
        double count = holdsVolume ? LARGE : steps.holding(BigDecimal.valueOf(LARGE), BookingIncrements.INJECTION);
        ProductQuantity least = ProductQuantity.whole(product, count, kind -> 0);
        double base = net(least);
        double doubling = net(least.times(2)) - base;
        List<Double> prices = new ArrayList<>(byKind(kind -> 0.0));
        if (product.group().form() == CapacityBundling.PACKAGE) {
            return new Prices(Math.max(0, doubling / count), prices);
        }

        // A flexible capacity can grow by itself. What is left of the cost of doubling belongs to the first kind held.
        int first = kinds().filter(kind -> least.amount(kind) > 0).findFirst().orElseThrow();
        for (int kind = first + 1; kind < BookingIncrements.KINDS; kind++) {
            BookableProduct.Content content = product.content(kind);
            double grown = content.nearest(Double.MAX_VALUE, count) - least.amount(kind);
            ProductQuantity more = least.plus(ProductQuantity.ofSteps(product, kind, grown));
            prices.set(kind, grown > 0 ? Math.max(0, (net(more) - base) / grown) : content.price());
            doubling -= prices.get(kind) * least.amount(kind);
        }
        prices.set(first, Math.max(0, doubling / least.amount(first)));
        return new Prices(0, prices);
    }

    /** The net price of the quantity as one booking, before any line is rounded. */
    private double net(ProductQuantity quantity) {
        return BookingOrder.of(quantity, steps).priced(version).outcome().lines().stream()
                .mapToDouble(line -> line.working().value().approximate().doubleValue())
                .sum();
    }
}

package pl.tariffworkbench.analysis.cheapest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Some cover to start from: each shortfall in turn is met by the product that costs least a day. */
final class FirstCover {
    private FirstCover() {}

    /** Empty if no product supplies some kind on some day. Weeks and days are taken only where nothing longer is. */
    static Optional<List<Lot>> of(List<Product> products, Demand demand) {
        List<Product> longer =
                products.stream().filter(product -> !product.isShort()).toList();
        List<Lot> lots = new ArrayList<>();
        Demand left = demand;
        for (int day = 0; day <= demand.days().last(); day++) {
            for (int kind = 0; kind < Steps.KINDS; kind++) {
                if (left.on(day, kind) > 0) {
                    Optional<Lot> lot = cheapest(longer, left, day, kind);
                    lot = lot.isPresent() ? lot : cheapest(products, left, day, kind);
                    if (lot.isEmpty()) {
                        return Optional.empty();
                    }
                    lots.add(lot.get());
                    left = left.less(List.of(lot.get()));
                }
            }
        }
        return Optional.of(Lot.combined(lots));
    }

    private static Optional<Lot> cheapest(List<Product> products, Demand left, int day, int kind) {
        double shortfall = left.on(day, kind);
        return products.stream()
                .filter(product ->
                        product.days().contains(day) && product.supply(kind).most() > 0)
                .map(product -> Lot.whole(
                        product, Math.max(1, shortfall / product.supply(kind).most()), any -> left.on(day, any)))
                .min(Comparator.comparingDouble(
                        lot -> lot.cost() / (lot.product().days().last() - day + 1)));
    }
}

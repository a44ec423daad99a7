package pl.tariffworkbench.analysis.cheapest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.value.Lists;

/** A feasible solution to start from: each shortfall in turn is met by the product that costs least a day. */
final class GreedySolution {
    private GreedySolution() {}

    /**
     * Empty if no product supplies some kind on some day. Weeks and days are used only where no longer contract is
     * available.
     */
    static Optional<List<ProductQuantity>> of(List<BookableProduct> products, RemainingDemand demand) {
        List<BookableProduct> longer = Lists.without(products, BookableProduct::isShort);
        List<ProductQuantity> quantities = new ArrayList<>();
        RemainingDemand left = demand.withLevelFilling();
        for (int day = 0; day <= demand.days().last(); day++) {
            for (int kind = 0; kind < BookingIncrements.KINDS; kind++) {
                if (left.on(day, kind) > 0) {
                    Optional<ProductQuantity> quantity = cheapest(longer, left, day, kind);
                    quantity = quantity.isPresent() ? quantity : cheapest(products, left, day, kind);
                    if (quantity.isEmpty()) {
                        return Optional.empty();
                    }
                    quantities.add(quantity.get());
                    left = left.less(List.of(quantity.get()));
                }
            }
        }
        return Optional.of(ProductQuantity.combined(quantities));
    }

    private static Optional<ProductQuantity> cheapest(
            List<BookableProduct> products, RemainingDemand left, int day, int kind) {
        double shortfall = left.on(day, kind);
        return products.stream()
                .filter(product ->
                        product.days().contains(day) && product.content(kind).most() > 0)
                .map(product -> ProductQuantity.whole(
                        product, Math.max(1, shortfall / product.content(kind).most()), any -> left.on(day, any)))
                .min(Comparator.comparingDouble(
                        quantity -> quantity.cost() / (quantity.days().last() - day + 1)));
    }
}

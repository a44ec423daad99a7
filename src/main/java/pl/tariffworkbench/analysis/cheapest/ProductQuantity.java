package pl.tariffworkbench.analysis.cheapest;

import static pl.tariffworkbench.analysis.cheapest.RemainingDemand.NOISE;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * A count of one product, with the total volume, injection and withdrawal that it books, in {@link BookingIncrements}.
 * Fractions occur only mid-search.
 */
record ProductQuantity(BookableProduct product, double count, double volume, double injection, double withdrawal) {
    static ProductQuantity of(BookableProduct product, double count, IntToDoubleFunction amount) {
        return new ProductQuantity(
                product, count, amount.applyAsDouble(0), amount.applyAsDouble(1), amount.applyAsDouble(2));
    }

    /** Some steps of one kind, with the other kinds and the count at zero. */
    static ProductQuantity ofSteps(BookableProduct product, int kind, double steps) {
        return of(product, 0, other -> other == kind ? steps : 0);
    }

    /** A whole count, with each amount in whole steps and as near to the wanted one as the product allows. */
    static ProductQuantity whole(BookableProduct product, double count, IntToDoubleFunction wanted) {
        double whole = Math.ceil(count - NOISE);
        return of(product, whole, kind -> product.content(kind).nearest(wanted.applyAsDouble(kind), whole));
    }

    static double totalCost(List<ProductQuantity> quantities) {
        return quantities.stream().mapToDouble(ProductQuantity::cost).sum();
    }

    /** One quantity for each product, in the order of first appearance. */
    static List<ProductQuantity> combined(List<ProductQuantity> quantities) {
        Map<BookableProduct, ProductQuantity> byProduct = new LinkedHashMap<>();
        quantities.forEach(quantity -> byProduct.merge(quantity.product, quantity, ProductQuantity::plus));
        return List.copyOf(byProduct.values());
    }

    /** The first day of each quantity, and the day after its last. */
    static BitSet boundaries(List<ProductQuantity> quantities) {
        BitSet days = new BitSet();
        for (ProductQuantity quantity : quantities) {
            days.set(quantity.days().first());
            days.set(quantity.days().last() + 1);
        }
        return days;
    }

    DayIndexRange days() {
        return product.days();
    }

    boolean isShort() {
        return product.isShort();
    }

    double amount(int kind) {
        return switch (kind) {
            case 0 -> volume;
            case 1 -> injection;
            default -> withdrawal;
        };
    }

    double cost() {
        double cost = count * product.ownPrice();
        for (int kind = 0; kind < BookingIncrements.KINDS; kind++) {
            cost += amount(kind) * product.content(kind).price();
        }
        return cost;
    }

    ProductQuantity times(double factor) {
        return of(product, count * factor, kind -> amount(kind) * factor);
    }

    ProductQuantity plus(ProductQuantity other) {
        return of(product, count + other.count, kind -> amount(kind) + other.amount(kind));
    }
}

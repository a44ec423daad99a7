package pl.tariffworkbench.analysis.cheapest;

import static java.util.Objects.requireNonNull;
import static pl.tariffworkbench.analysis.cheapest.RemainingDemand.NOISE;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.domain.storage.StorageFirmness;

/** A count in a solution that must be a whole number, and so can be branched on. */
sealed interface BranchingVariable {
    double of(ProductQuantity quantity);

    /** The days of the products that it counts, which are the same for all of them. */
    DayIndexRange days();

    default double of(List<ProductQuantity> quantities) {
        return quantities.stream().mapToDouble(this::of).sum();
    }

    /**
     * The total count of packages and flexible units over some days. They replace one another so easily that it must be
     * made whole first.
     */
    record Bundles(DayIndexRange days, StorageFirmness firmness) implements BranchingVariable {
        @Override
        public double of(ProductQuantity quantity) {
            BookableProduct product = quantity.product();
            return product.isBundle()
                            && product.group().firmness() == firmness
                            && product.days().equals(days)
                    ? quantity.count()
                    : 0;
        }
    }

    record Count(BookableProduct product) implements BranchingVariable {
        @Override
        public double of(ProductQuantity quantity) {
            return quantity.product().equals(product) ? quantity.count() : 0;
        }

        @Override
        public DayIndexRange days() {
            return product.days();
        }
    }

    record Amount(BookableProduct product, int kind) implements BranchingVariable {
        @Override
        public double of(ProductQuantity quantity) {
            return quantity.product().equals(product) ? quantity.amount(kind) : 0;
        }

        @Override
        public DayIndexRange days() {
            return product.days();
        }
    }

    /** The variable whose fraction costs most, with bundles taken first; empty if all are whole. */
    static Optional<BranchingVariable> mostFractional(List<ProductQuantity> quantities) {
        Map<BranchingVariable, Double> bundles = new LinkedHashMap<>();
        Map<BranchingVariable, Double> counts = new LinkedHashMap<>();
        Map<BranchingVariable, Double> amounts = new LinkedHashMap<>();
        for (ProductQuantity quantity : quantities) {
            BookableProduct product = quantity.product();
            double each = quantity.cost() / quantity.count();
            if (product.isBundle()) {
                bundles.merge(new Bundles(product.days(), product.group().firmness()), each, Math::max);
            }
            counts.put(new Count(product), each);
            for (int kind = 0; kind < BookingIncrements.KINDS; kind++) {
                BookableProduct.Content content = product.content(kind);
                if (content.least() < content.most()) {
                    amounts.put(new Amount(product, kind), content.price());
                }
            }
        }
        counts.putAll(amounts);
        return dearestFraction(bundles, quantities).or(() -> dearestFraction(counts, quantities));
    }

    private static Optional<BranchingVariable> dearestFraction(
            Map<BranchingVariable, Double> priceOfOne, List<ProductQuantity> quantities) {
        return priceOfOne.keySet().stream()
                .filter(variable -> fraction(variable.of(quantities)) > NOISE)
                .max(Comparator.comparingDouble(
                        variable -> fraction(variable.of(quantities)) * requireNonNull(priceOfOne.get(variable))));
    }

    private static double fraction(double number) {
        return Math.abs(number - Math.rint(number));
    }
}

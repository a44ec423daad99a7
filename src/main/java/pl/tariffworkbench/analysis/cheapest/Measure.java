package pl.tariffworkbench.analysis.cheapest;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.domain.storage.Firmness;

/** Something about a plan that must be a whole number, and so can be branched on. */
sealed interface Measure {
    double of(Lot lot);

    /** The days of every product that it looks at. */
    Days days();

    default double of(List<Lot> lots) {
        return lots.stream().mapToDouble(this::of).sum();
    }

    /** Packages and flexible units stand in for one another so well that their sum must be settled first. */
    record Bundles(Days days, Firmness firmness) implements Measure {
        @Override
        public double of(Lot lot) {
            Product product = lot.product();
            return product.isBundle()
                            && product.group().firmness() == firmness
                            && product.days().equals(days)
                    ? lot.count()
                    : 0;
        }
    }

    record Count(Product product) implements Measure {
        @Override
        public double of(Lot lot) {
            return lot.product().equals(product) ? lot.count() : 0;
        }

        @Override
        public Days days() {
            return product.days();
        }
    }

    record Amount(Product product, int kind) implements Measure {
        @Override
        public double of(Lot lot) {
            return lot.product().equals(product) ? lot.amount(kind) : 0;
        }

        @Override
        public Days days() {
            return product.days();
        }
    }

    /** The measure that it matters most to make whole; empty if all are. */
    static Optional<Measure> mostFractional(List<Lot> lots) {
        Map<Measure, Double> bundles = new LinkedHashMap<>();
        Map<Measure, Double> counts = new LinkedHashMap<>();
        Map<Measure, Double> amounts = new LinkedHashMap<>();
        for (Lot lot : lots) {
            Product product = lot.product();
            double each = lot.cost() / lot.count();
            if (product.isBundle()) {
                bundles.merge(new Bundles(product.days(), product.group().firmness()), each, Math::max);
            }
            counts.put(new Count(product), each);
            for (int kind = 0; kind < Steps.KINDS; kind++) {
                Product.Supply supply = product.supply(kind);
                if (supply.least() < supply.most()) {
                    amounts.put(new Amount(product, kind), supply.price());
                }
            }
        }
        counts.putAll(amounts);
        return dearestFraction(bundles, lots).or(() -> dearestFraction(counts, lots));
    }

    private static Optional<Measure> dearestFraction(Map<Measure, Double> priceOfOne, List<Lot> lots) {
        return priceOfOne.keySet().stream()
                .filter(measure -> fraction(measure.of(lots)) > Demand.NOISE)
                .max(Comparator.comparingDouble(
                        measure -> fraction(measure.of(lots)) * requireNonNull(priceOfOne.get(measure))));
    }

    private static double fraction(double number) {
        return Math.abs(number - Math.rint(number));
    }
}

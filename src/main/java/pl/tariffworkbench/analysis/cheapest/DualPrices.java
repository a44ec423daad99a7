package pl.tariffworkbench.analysis.cheapest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the solved programme would pay for one more of any product: its dual values, spread evenly over their days. */
final class DualPrices {
    private record PricedCover(DemandConstraint cover, double perDay) {}

    private record PricedLimit(BranchConstraint limit, double price) {}

    /** By kind, the worth of a step over all the days before each day. */
    private final double[][] before;

    private final List<PricedCover> rounded = new ArrayList<>();
    private final Map<DayOffsets, List<PricedLimit>> limitsByDays = new HashMap<>();

    /** The programme's rows are the covers, then the limits, then the days of filling. */
    DualPrices(
            RemainingDemand demand,
            List<DemandConstraint> covers,
            List<BranchConstraint> limits,
            int[] fillingDays,
            Simplex solved) {
        int length = demand.days().length();
        double[][] daily = new double[BookingIncrements.KINDS][length];
        for (int row = 0; row < covers.size(); row++) {
            DemandConstraint cover = covers.get(row);
            double perDay = solved.price(row) / cover.days().length();
            if (cover.isPlain()) {
                Arrays.fill(
                        daily[cover.kind()], cover.days().first(), cover.days().last() + 1, perDay);
            } else if (perDay > 0) {
                rounded.add(new PricedCover(cover, perDay));
            }
        }
        for (int i = 0; i < limits.size(); i++) {
            limitsByDays
                    .computeIfAbsent(limits.get(i).measure().days(), days -> new ArrayList<>())
                    .add(new PricedLimit(limits.get(i), solved.price(covers.size() + i)));
        }
        for (int i = 0; i < fillingDays.length; i++) {
            demand.filling()
                    .addDualPrice(
                            fillingDays[i],
                            solved.price(covers.size() + limits.size() + i),
                            daily[BookingIncrements.VOLUME],
                            daily[BookingIncrements.INJECTION]);
        }

        before = new double[BookingIncrements.KINDS][length + 1];
        for (int kind = 0; kind < BookingIncrements.KINDS; kind++) {
            for (int day = 0; day < length; day++) {
                before[kind][day + 1] = before[kind][day] + daily[kind][day];
            }
        }
    }

    /** One of the product, with the most of each kind that is worth its price and the least of the others. */
    ProductQuantity bestOne(Product product) {
        List<PricedLimit> limits = limitsOn(product);
        return ProductQuantity.of(product, 1, kind -> {
            Product.Supply supply = product.supply(kind);
            double worth = ofStep(product.days(), kind);
            for (PricedLimit priced : limits) {
                worth += priced.price
                        * priced.limit.given(ProductQuantity.of(product, 0, other -> other == kind ? 1 : 0));
            }
            return worth > supply.price() ? supply.most() : supply.least();
        });
    }

    /** The lot's cost less its worth: the reduced cost. */
    double loss(ProductQuantity lot) {
        DayOffsets days = lot.product().days();
        double loss = lot.cost();
        for (int kind = 0; kind < BookingIncrements.KINDS; kind++) {
            loss -= lot.amount(kind) * ofStep(days, kind);
        }
        for (PricedCover priced : rounded) {
            int shared = priced.cover.days().sharedWith(days);
            if (shared > 0) {
                loss -= shared * priced.perDay * priced.cover.given(lot);
            }
        }
        for (PricedLimit priced : limitsOn(lot.product())) {
            loss -= priced.price * priced.limit.given(lot);
        }
        return loss;
    }

    private double ofStep(DayOffsets days, int kind) {
        return before[kind][days.last() + 1] - before[kind][days.first()];
    }

    private List<PricedLimit> limitsOn(Product product) {
        return limitsByDays.getOrDefault(product.days(), List.of());
    }
}

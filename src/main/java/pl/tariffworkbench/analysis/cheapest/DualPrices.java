package pl.tariffworkbench.analysis.cheapest;

import static pl.tariffworkbench.analysis.cheapest.BookingIncrements.INJECTION;
import static pl.tariffworkbench.analysis.cheapest.BookingIncrements.VOLUME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The dual values of a solved programme, each spread evenly over its days. They give any product its reduced cost. */
final class DualPrices {
    private record PricedDemand(DemandConstraint constraint, double perDay) {}

    private record PricedBranch(BranchConstraint branch, double price) {}

    /** By kind, the running sum of the daily dual prices of one increment. */
    private final double[][] before;

    private final List<PricedDemand> rounded = new ArrayList<>();
    private final Map<DayIndexRange, List<PricedBranch>> branchesByDays = new HashMap<>();

    /** The programme's rows are the demand constraints, then the branches, then the days of filling. */
    DualPrices(
            RemainingDemand demand,
            List<DemandConstraint> constraints,
            List<BranchConstraint> branches,
            int[] fillingDays,
            LinearProgrammeSolution solved) {
        int length = demand.days().length();
        double[][] daily = new double[BookingIncrements.KINDS][length];
        for (int row = 0; row < constraints.size(); row++) {
            DemandConstraint constraint = constraints.get(row);
            DayIndexRange days = constraint.days();
            double perDay = solved.price(row) / days.length();
            if (constraint.isPlain()) {
                Arrays.fill(daily[constraint.kind()], days.first(), days.last() + 1, perDay);
            } else if (perDay > 0) {
                rounded.add(new PricedDemand(constraint, perDay));
            }
        }
        for (int i = 0; i < branches.size(); i++) {
            branchesByDays
                    .computeIfAbsent(branches.get(i).variable().days(), days -> new ArrayList<>())
                    .add(new PricedBranch(branches.get(i), solved.price(constraints.size() + i)));
        }
        for (int i = 0; i < fillingDays.length; i++) {
            double price = solved.price(constraints.size() + branches.size() + i);
            demand.filling().addDualPrice(fillingDays[i], price, daily[VOLUME], daily[INJECTION]);
        }

        before = new double[BookingIncrements.KINDS][length + 1];
        for (int kind = 0; kind < BookingIncrements.KINDS; kind++) {
            for (int day = 0; day < length; day++) {
                before[kind][day + 1] = before[kind][day] + daily[kind][day];
            }
        }
    }

    /**
     * One unit of the product, with the least reduced cost. Each capacity is at the top of its range if its dual value
     * exceeds its price, and otherwise at the bottom.
     */
    ProductQuantity bestColumn(BookableProduct product) {
        List<PricedBranch> branches = branchesOn(product);
        return ProductQuantity.of(product, 1, kind -> {
            BookableProduct.Content content = product.content(kind);
            double dualValue = ofStep(product.days(), kind);
            for (PricedBranch priced : branches) {
                dualValue += priced.price * priced.branch.contribution(ProductQuantity.ofSteps(product, kind, 1));
            }
            return dualValue > content.price() ? content.most() : content.least();
        });
    }

    /** The cost less the dual value. Below zero, taking the column in would lower the total. */
    double reducedCost(ProductQuantity quantity) {
        DayIndexRange days = quantity.days();
        double reducedCost = quantity.cost();
        for (int kind = 0; kind < BookingIncrements.KINDS; kind++) {
            reducedCost -= quantity.amount(kind) * ofStep(days, kind);
        }
        for (PricedDemand priced : rounded) {
            int shared = priced.constraint.days().sharedWith(days);
            if (shared > 0) {
                reducedCost -= shared * priced.perDay * priced.constraint.contribution(quantity);
            }
        }
        for (PricedBranch priced : branchesOn(quantity.product())) {
            reducedCost -= priced.price * priced.branch.contribution(quantity);
        }
        return reducedCost;
    }

    private double ofStep(DayIndexRange days, int kind) {
        return before[kind][days.last() + 1] - before[kind][days.first()];
    }

    private List<PricedBranch> branchesOn(BookableProduct product) {
        return branchesByDays.getOrDefault(product.days(), List.of());
    }
}

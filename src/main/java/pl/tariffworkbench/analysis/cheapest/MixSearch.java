package pl.tariffworkbench.analysis.cheapest;

import java.time.Month;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.storage.BookingTerm;
import pl.tariffworkbench.domain.value.Progress;

/**
 * The search among some products. Branch and bound over the whole need comes first. Where that ends without a proof,
 * its best cover is improved piece by piece, each piece a small search of its own with the rest held fixed.
 */
final class MixSearch {
    /** For a year's monthly profile, which must follow typing. */
    private static final long QUICK_EFFORT = 500_000_000L;

    private static final long FULL_EFFORT = 5_000_000_000L;
    /** One piece gets this fraction of the effort for the whole, and all pieces together this multiple. */
    private static final int PIECE_DIVISOR = 25;

    private static final int PIECES_MULTIPLE = 2;
    private static final int MONTHS_IN_YEAR = 12;
    private static final int PASSES = 3;

    /** A need with more changes of level than this is not searched as a whole. */
    private static final int MOST_LEVELS = 200;

    private final List<Product> products;
    private final RemainingDemand demand;
    private final List<DayOffsets> months;
    private final Progress progress;
    private final long budget;
    private final Optional<BranchAndBound> whole;
    private List<ProductQuantity> best;

    private MixSearch(
            List<Product> products, ProductCatalogue catalogue, List<ProductQuantity> first, Progress progress) {
        this.products = products;
        this.demand = catalogue.demand();
        this.months = catalogue.months();
        this.progress = progress;
        this.budget = isMonthlyProfile() || isSupply() ? QUICK_EFFORT : FULL_EFFORT;
        this.best = isSupply() ? inWholeMonths(first) : first;
        this.whole = demand.levelCount() > MOST_LEVELS
                ? Optional.empty()
                : Optional.of(new BranchAndBound(products, demand, best, new WorkBudget(budget, progress)));
    }

    private boolean isSupply() {
        return demand.filling().length() > 0;
    }

    /** Weeks and days make the filling hard to search, so the best mix without them is found first. */
    private List<ProductQuantity> inWholeMonths(List<ProductQuantity> known) {
        return cheapest(
                products.stream().filter(product -> !product.isShort()).toList(),
                demand,
                known,
                new WorkBudget(budget, progress));
    }

    private boolean isMonthlyProfile() {
        return months.size() <= MONTHS_IN_YEAR
                && months.stream()
                        .allMatch(month -> month.length() >= Month.FEBRUARY.minLength() && demand.isLevel(month));
    }

    /** Goes as far as a first floor. Empty if the competing products cannot cover the need. */
    static Optional<MixSearch> begin(ProductCatalogue catalogue, Predicate<Product> competing, Progress progress) {
        List<Product> products = catalogue.products().stream().filter(competing).toList();
        return GreedySolution.of(products, catalogue.demand())
                .map(first -> new MixSearch(products, catalogue, first, progress));
    }

    /** No cover costs less, before its lines are rounded. Zero if nothing better is known. */
    double floor() {
        return whole.map(BranchAndBound::floor).orElse(0.0);
    }

    boolean isProven() {
        return ProductQuantity.cost(best) - floor() <= 2 * BranchAndBound.NEGLIGIBLE;
    }

    List<ProductQuantity> finish() {
        whole.ifPresent(tree -> {
            tree.search();
            best = tree.best();
        });
        if (isProven() || floor() > 0 || isSupply()) {
            refine();
        } else {
            best = Stream.of(
                            refinedFrom(DoubleSummaryStatistics::getMax),
                            refinedFrom(DoubleSummaryStatistics::getAverage))
                    .min(Comparator.comparingDouble(ProductQuantity::cost))
                    .orElseThrow();
        }
        return best;
    }

    private void refine() {
        WorkBudget effort = new WorkBudget(PIECES_MULTIPLE * budget, progress);
        double before = Double.POSITIVE_INFINITY;
        for (int pass = 0;
                pass < PASSES && !isProven() && ProductQuantity.cost(best) < before - BranchAndBound.NEGLIGIBLE;
                pass++) {
            before = ProductQuantity.cost(best);
            for (DayOffsets month : months) {
                improve(
                        product -> product.term() != BookingTerm.LONG
                                && product.days().sharedWith(month) > 0,
                        effort);
            }
            improve(product -> product.term() == BookingTerm.LONG, effort);
            Set<Product> inUse = best.stream().map(ProductQuantity::product).collect(Collectors.toSet());
            improve(inUse::contains, effort);
            improve(product -> !product.isShort(), effort);
            for (DayOffsets month : budget == FULL_EFFORT ? months : List.<DayOffsets>of()) {
                improve(product -> product.days().sharedWith(month) > 0, effort);
            }
        }
    }

    /** Starts from the long-term base that would suit one level a month, and leaves the rest to shorter terms. */
    private List<ProductQuantity> refinedFrom(ToDoubleFunction<DoubleSummaryStatistics> levelOfMonth) {
        RemainingDemand levelled = demand.levelledOver(months, levelOfMonth);
        List<Product> longer =
                products.stream().filter(product -> !product.isShort()).toList();
        List<ProductQuantity> base = GreedySolution.of(longer, levelled)
                .map(first -> cheapest(longer, levelled, first, new WorkBudget(budget, progress)))
                .orElse(List.of())
                .stream()
                .filter(lot -> lot.product().term() == BookingTerm.LONG)
                .toList();
        List<Product> shorter = products.stream()
                .filter(product -> product.term() != BookingTerm.LONG)
                .toList();
        GreedySolution.of(shorter, demand.less(base)).ifPresent(rest -> best = joined(base, rest));
        refine();
        return best;
    }

    private void improve(Predicate<Product> free, WorkBudget effort) {
        List<ProductQuantity> held =
                best.stream().filter(lot -> !free.test(lot.product())).toList();
        List<ProductQuantity> freed =
                best.stream().filter(lot -> free.test(lot.product())).toList();
        RemainingDemand left = demand.less(held);
        if (left.isMet()) {
            best = held;
        } else if (!effort.isSpent() && left.levelCount() <= MOST_LEVELS) {
            best = joined(
                    held,
                    cheapest(
                            products.stream().filter(free).toList(), left, freed, effort.part(budget / PIECE_DIVISOR)));
        }
    }

    private static List<ProductQuantity> cheapest(
            List<Product> products, RemainingDemand demand, List<ProductQuantity> known, WorkBudget effort) {
        BranchAndBound tree = new BranchAndBound(products, demand, known, effort);
        tree.search();
        return tree.best();
    }

    private static List<ProductQuantity> joined(List<ProductQuantity> some, List<ProductQuantity> others) {
        return Stream.concat(some.stream(), others.stream()).toList();
    }
}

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
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.StorageBookingTerm;
import pl.tariffworkbench.domain.value.Progress;

/**
 * The search among some products. Branch and bound over the whole need comes first. Where that ends without a proof,
 * its best solution is improved piece by piece, each piece a small search of its own with the rest held fixed.
 */
final class BookingMixSearch {
    /** For a year's monthly profile, which must follow typing. */
    private static final long QUICK_BUDGET = 500_000_000L;

    /** For a supply's alternatives in whole months, of which one keystroke asks for several. */
    private static final long ALTERNATIVE_BUDGET = 50_000_000L;

    private static final long FULL_BUDGET = 5_000_000_000L;
    /** One piece gets the whole search's budget divided by this. */
    private static final int PIECE_DIVISOR = 25;

    /** All pieces together get the whole search's budget times this. */
    private static final int PIECES_MULTIPLE = 2;

    private static final int MONTHS_IN_YEAR = 12;
    private static final int PASSES = 3;

    /** A need with more changes of level than this is not searched as a whole. */
    private static final int MOST_LEVELS = 200;

    private final List<BookableProduct> products;
    private final RemainingDemand demand;
    private final List<DayIndexRange> months;
    private final Progress progress;
    private final long workLimit;
    private final Optional<BranchAndBound> whole;
    private List<ProductQuantity> best;

    private BookingMixSearch(
            List<BookableProduct> products,
            BookableProductCatalogue catalogue,
            List<ProductQuantity> first,
            boolean shortTerms,
            Progress progress) {
        this.products = products;
        this.demand = catalogue.demand();
        this.months = catalogue.months();
        this.progress = progress;
        this.workLimit = workLimit(shortTerms);
        this.best = isSupply() && shortTerms ? inWholeMonths(first) : first;
        this.whole = demand.levelCount() > MOST_LEVELS
                ? Optional.empty()
                : Optional.of(new BranchAndBound(products, demand, best, new SearchWorkBudget(workLimit, progress)));
    }

    private long workLimit(boolean shortTerms) {
        if (isSupply()) {
            return shortTerms ? QUICK_BUDGET : ALTERNATIVE_BUDGET;
        }
        return isMonthlyProfile() ? QUICK_BUDGET : FULL_BUDGET;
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
                new SearchWorkBudget(workLimit, progress));
    }

    private boolean isMonthlyProfile() {
        return months.size() <= MONTHS_IN_YEAR
                && months.stream()
                        .allMatch(month -> month.length() >= Month.FEBRUARY.minLength() && demand.isLevel(month));
    }

    /** Solves the root relaxation, which gives a first lower bound. Empty if the competing products cannot cover the need. */
    static Optional<BookingMixSearch> begin(
            BookableProductCatalogue catalogue, Set<CapacityBundling> forms, boolean shortTerms, Progress progress) {
        List<BookableProduct> products = catalogue.products().stream()
                .filter(product -> forms.contains(product.group().form()) && (shortTerms || !product.isShort()))
                .toList();
        return GreedySolution.of(products, catalogue.demand())
                .map(first -> new BookingMixSearch(products, catalogue, first, shortTerms, progress));
    }

    /** No solution costs less, before its lines are rounded. Zero if nothing better is known. */
    double lowerBound() {
        return whole.map(BranchAndBound::lowerBound).orElse(0.0);
    }

    boolean isProven() {
        return ProductQuantity.cost(best) - lowerBound() <= 2 * BranchAndBound.NEGLIGIBLE;
    }

    List<ProductQuantity> finish() {
        whole.ifPresent(tree -> {
            tree.search();
            best = tree.best();
        });
        if (isProven() || lowerBound() > 0 || isSupply()) {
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
        SearchWorkBudget budget = new SearchWorkBudget(PIECES_MULTIPLE * workLimit, progress);
        double before = Double.POSITIVE_INFINITY;
        for (int pass = 0;
                pass < PASSES && !isProven() && ProductQuantity.cost(best) < before - BranchAndBound.NEGLIGIBLE;
                pass++) {
            before = ProductQuantity.cost(best);
            for (DayIndexRange month : months) {
                improve(
                        product -> product.term() != StorageBookingTerm.LONG
                                && product.days().sharedWith(month) > 0,
                        budget);
            }
            improve(product -> product.term() == StorageBookingTerm.LONG, budget);
            Set<BookableProduct> inUse =
                    best.stream().map(ProductQuantity::product).collect(Collectors.toSet());
            improve(inUse::contains, budget);
            improve(product -> !product.isShort(), budget);
            for (DayIndexRange month : workLimit == FULL_BUDGET ? months : List.<DayIndexRange>of()) {
                improve(product -> product.days().sharedWith(month) > 0, budget);
            }
        }
    }

    /** Starts from the long-term base that would suit one level a month, and leaves the rest to shorter terms. */
    private List<ProductQuantity> refinedFrom(ToDoubleFunction<DoubleSummaryStatistics> levelOfMonth) {
        RemainingDemand levelled = demand.levelledOver(months, levelOfMonth);
        List<BookableProduct> longer =
                products.stream().filter(product -> !product.isShort()).toList();
        List<ProductQuantity> base = GreedySolution.of(longer, levelled)
                .map(first -> cheapest(longer, levelled, first, new SearchWorkBudget(workLimit, progress)))
                .orElse(List.of())
                .stream()
                .filter(quantity -> quantity.product().term() == StorageBookingTerm.LONG)
                .toList();
        List<BookableProduct> shorter = products.stream()
                .filter(product -> product.term() != StorageBookingTerm.LONG)
                .toList();
        GreedySolution.of(shorter, demand.less(base)).ifPresent(rest -> best = joined(base, rest));
        refine();
        return best;
    }

    private void improve(Predicate<BookableProduct> free, SearchWorkBudget budget) {
        List<ProductQuantity> held =
                best.stream().filter(quantity -> !free.test(quantity.product())).toList();
        List<ProductQuantity> freed =
                best.stream().filter(quantity -> free.test(quantity.product())).toList();
        RemainingDemand left = demand.less(held);
        if (left.isMet()) {
            best = held;
        } else if (!budget.isSpent() && left.levelCount() <= MOST_LEVELS) {
            best = joined(
                    held,
                    cheapest(
                            products.stream().filter(free).toList(),
                            left,
                            freed,
                            budget.part(workLimit / PIECE_DIVISOR)));
        }
    }

    private static List<ProductQuantity> cheapest(
            List<BookableProduct> products,
            RemainingDemand demand,
            List<ProductQuantity> known,
            SearchWorkBudget budget) {
        BranchAndBound tree = new BranchAndBound(products, demand, known, budget);
        tree.search();
        return tree.best();
    }

    private static List<ProductQuantity> joined(List<ProductQuantity> some, List<ProductQuantity> others) {
        return Stream.concat(some.stream(), others.stream()).toList();
    }
}

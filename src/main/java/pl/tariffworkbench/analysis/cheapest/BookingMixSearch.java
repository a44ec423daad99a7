package pl.tariffworkbench.analysis.cheapest;

import static pl.tariffworkbench.analysis.cheapest.ProductQuantity.totalCost;

import java.time.Month;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Progress;

/**
 * Searches a list of products for the cheapest solution. It first runs branch and bound over the whole need. If that
 * ends without a proof, it improves the best solution piece by piece, each piece a small search with the rest held
 * fixed.
 */
final class BookingMixSearch {
    /** For a supply, or a monthly profile of up to a year, whose search must keep up with typing. */
    private static final long QUICK_BUDGET = 500_000_000L;

    /** For a supply's alternatives in whole months, since each keystroke starts several of these searches. */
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
        // Weeks and days make the filling hard to search, so the best mix without them is found first.
        this.best = isSupply() && shortTerms ? inWholeMonths(demand, first) : first;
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

    private List<ProductQuantity> inWholeMonths(RemainingDemand wanted, List<ProductQuantity> known) {
        List<BookableProduct> longer = Lists.without(products, BookableProduct::isShort);
        return new BranchAndBound(longer, wanted, known, new SearchWorkBudget(workLimit, progress)).search();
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
        return totalCost(best) - lowerBound() <= 2 * BranchAndBound.NEGLIGIBLE;
    }

    List<ProductQuantity> finish() {
        whole.ifPresent(tree -> best = tree.search());
        if (isProven() || lowerBound() > 0 || isSupply()) {
            refine();
        } else {
            List<ProductQuantity> fromPeaks = refinedFrom(DoubleSummaryStatistics::getMax);
            List<ProductQuantity> fromMeans = refinedFrom(DoubleSummaryStatistics::getAverage);
            best = totalCost(fromPeaks) <= totalCost(fromMeans) ? fromPeaks : fromMeans;
        }
        return best;
    }

    private void refine() {
        SearchWorkBudget budget = new SearchWorkBudget(PIECES_MULTIPLE * workLimit, progress);
        double before = Double.POSITIVE_INFINITY;
        for (int pass = 0;
                pass < PASSES && !isProven() && totalCost(best) < before - BranchAndBound.NEGLIGIBLE;
                pass++) {
            before = totalCost(best);
            for (DayIndexRange month : months) {
                improve(product -> !product.isLongTerm() && product.days().sharedWith(month) > 0, budget);
            }
            improve(BookableProduct::isLongTerm, budget);
            Set<BookableProduct> inUse =
                    best.stream().map(ProductQuantity::product).collect(Collectors.toSet());
            improve(inUse::contains, budget);
            improve(product -> !product.isShort(), budget);
            for (DayIndexRange month : workLimit == FULL_BUDGET ? months : List.<DayIndexRange>of()) {
                improve(product -> product.days().sharedWith(month) > 0, budget);
            }
        }
    }

    /**
     * Finds the long-term bookings for a demand made constant in each month, covers the rest with shorter terms, and
     * refines that.
     */
    private List<ProductQuantity> refinedFrom(ToDoubleFunction<DoubleSummaryStatistics> levelOfMonth) {
        RemainingDemand levelled = demand.levelledOver(months, levelOfMonth);
        List<BookableProduct> longer = Lists.without(products, BookableProduct::isShort);
        List<ProductQuantity> base = GreedySolution.of(longer, levelled).stream()
                .flatMap(first -> inWholeMonths(levelled, first).stream())
                .filter(quantity -> quantity.product().isLongTerm())
                .toList();
        List<BookableProduct> shorter = Lists.without(products, BookableProduct::isLongTerm);
        GreedySolution.of(shorter, demand.less(base)).ifPresent(rest -> best = joined(base, rest));
        refine();
        return best;
    }

    /** Searches again among the free products, with the rest of the best solution held fixed. */
    private void improve(Predicate<BookableProduct> free, SearchWorkBudget budget) {
        Predicate<ProductQuantity> isFreed = quantity -> free.test(quantity.product());
        List<ProductQuantity> held = Lists.without(best, isFreed);
        List<ProductQuantity> freed = best.stream().filter(isFreed).toList();
        RemainingDemand left = demand.less(held);
        if (left.isMet()) {
            best = held;
        } else if (!budget.isSpent() && left.levelCount() <= MOST_LEVELS) {
            List<BookableProduct> competing = products.stream().filter(free).toList();
            SearchWorkBudget part = budget.part(workLimit / PIECE_DIVISOR);
            best = joined(held, new BranchAndBound(competing, left, freed, part).search());
        }
    }

    private static List<ProductQuantity> joined(List<ProductQuantity> some, List<ProductQuantity> others) {
        return Stream.concat(some.stream(), others.stream()).toList();
    }
}

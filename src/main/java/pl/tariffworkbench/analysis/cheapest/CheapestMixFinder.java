package pl.tariffworkbench.analysis.cheapest;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.StorageFirmness;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.RefusalException;

/** Finds the cheapest mixes for one request. It throws a refusal where the version is unusable. */
final class CheapestMixFinder {
    private static final Set<CapacityBundling> ALL_FORMS = Set.of(CapacityBundling.values());

    /** @param shortTerms whether weekly and daily contracts are searched */
    private record Scope(String facility, Set<CapacityBundling> forms, boolean shortTerms) {}

    private final StorageRequest request;
    private final Progress progress;
    private final Map<String, BookableProductCatalogue> catalogues = new LinkedHashMap<>();
    private final Map<Scope, Optional<BookingMixSearch>> searches = new HashMap<>();
    private final Map<Scope, Optional<BookingMix>> mixes = new HashMap<>();

    CheapestMixFinder(StorageRequest request, Progress progress) {
        this.request = request;
        this.progress = progress;
    }

    /**
     * The cheapest mix at any facility that the request accepts. A facility whose lower bound is too high is not
     * searched further.
     */
    BookingMix best() {
        List<Scope> byLowerBound = request.facilities().stream()
                .map(facility -> new Scope(facility, ALL_FORMS, true))
                .filter(scope -> search(scope).isPresent())
                .sorted(Comparator.comparingDouble(this::lowerBound))
                .toList();
        List<BookingMix> found = new ArrayList<>();
        for (Scope scope : byLowerBound) {
            if (found.stream()
                    .allMatch(mix -> lowerBound(scope) < mix.net().zloty().doubleValue())) {
                mix(scope).ifPresent(found::add);
            }
        }
        BookingMix best =
                found.stream().min(Comparator.comparing(BookingMix::net)).orElseThrow(this::noSolution);
        List<BookingMix> doubtful = found.stream()
                .filter(mix -> !mix.proven() && mix.lowerBound().compareTo(best.net()) < 0)
                .toList();
        Money lowerBound = doubtful.stream()
                .map(BookingMix::lowerBound)
                .reduce(best.lowerBound(), BinaryOperator.minBy(Money::compareTo));
        return best.withLowerBound(lowerBound, best.proven() && doubtful.isEmpty());
    }

    /**
     * The cheapest mix in some forms at a facility, whether or not the request accepts it; empty if nothing there
     * covers the need. For a supply it leaves out weeks and days, which take long to search and make dozens of
     * contracts.
     */
    Optional<BookingMix> at(String facility, CapacityBundling... forms) {
        return mix(new Scope(facility, Set.of(forms), request.supply().isEmpty()));
    }

    /** The cheapest mix at a facility in any form, without weekly or daily contracts. */
    Optional<BookingMix> inWholeMonths(String facility) {
        return mix(new Scope(facility, ALL_FORMS, false));
    }

    /** What the search had to leave out at the facilities that the request accepts. */
    List<Message> leftOut() {
        Map<Message, List<String>> groups = new LinkedHashMap<>();
        for (String facility : request.facilities()) {
            Map<Message, Set<String>> here = catalogue(facility).groupsLeftOut();
            here.forEach((reason, ids) ->
                    groups.computeIfAbsent(reason, unseen -> new ArrayList<>()).addAll(ids));
        }
        List<Message> reasons = new ArrayList<>();
        groups.forEach((reason, ids) -> reasons.add(Message.of("cheapest.leftOut", ids, reason)));
        if (request.hasFormulaCharges()) {
            reasons.add(
                    Message.of("cheapest.leftOut.formulas", request.version().name()));
        }
        if (request.reverse() && request.firmness() == StorageFirmness.FIRM) {
            reasons.add(Message.of("cheapest.leftOut.reverse"));
        }
        return reasons;
    }

    /** A sentence that lists the groups and terms that were searched. */
    Message searched() {
        List<BookableProduct> products = request.facilities().stream()
                .flatMap(facility -> catalogue(facility).products().stream())
                .toList();
        List<String> groups = products.stream()
                .map(product -> product.group().id())
                .distinct()
                .toList();
        List<Message> terms = products.stream()
                .map(BookableProduct::term)
                .distinct()
                .sorted()
                .map(term -> Message.of("cheapest.searched." + term.code()))
                .toList();
        return Message.of("cheapest.searched", groups, terms);
    }

    private Optional<BookingMix> mix(Scope scope) {
        return mixes.computeIfAbsent(
                scope,
                unseen -> search(scope)
                        .map(search -> finish(search, scope.facility))
                        .filter(mix -> request.isMetBy(mix.booked())));
    }

    private BookingMix finish(BookingMixSearch search, String facility) {
        BookableProductCatalogue catalogue = catalogue(facility);
        List<PricedBooking> bookings =
                SolutionBookingsConverter.of(search.finish(), catalogue.steps(), request.version());
        // Charges by formula are only estimated in the search, so it proves nothing about a price that has them.
        boolean exact = catalogue.isInWholeSteps() && !request.hasFormulaCharges();
        Money lowerBound = new Money(
                BigDecimal.valueOf(exact ? search.lowerBound() : 0).setScale(Money.PLACES, RoundingMode.DOWN));
        return new BookingMix(request.version(), facility, bookings, lowerBound, exact && search.isProven());
    }

    private double lowerBound(Scope scope) {
        return search(scope).orElseThrow().lowerBound();
    }

    private Optional<BookingMixSearch> search(Scope scope) {
        return searches.computeIfAbsent(
                scope,
                unseen -> BookingMixSearch.begin(catalogue(scope.facility), scope.forms, scope.shortTerms, progress));
    }

    private BookableProductCatalogue catalogue(String facility) {
        return catalogues.computeIfAbsent(facility, unseen -> new BookableProductCatalogue(request, facility));
    }

    private RefusalException noSolution() {
        List<Message> reasons = leftOut().stream().limit(1).toList();
        Message problem =
                Message.of("cheapest.refusal.noCover", request.version().name(), reasons);
        return new RefusalException("3.2", StorageNeedFields.NEEDS.name(), problem);
    }
}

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
import pl.tariffworkbench.domain.storage.BookingForm;
import pl.tariffworkbench.domain.storage.Firmness;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.RefusalException;

/** Finds the cheapest mixes for one request. It throws a refusal where the version is unusable. */
final class Finder {
    private static final Set<BookingForm> ALL_FORMS = Set.of(BookingForm.values());

    private record Scope(String facility, Set<BookingForm> forms) {}

    private final Request request;
    private final Progress progress;
    private final Map<String, Catalogue> catalogues = new LinkedHashMap<>();
    private final Map<Scope, Optional<Search>> searches = new HashMap<>();
    private final Map<Scope, Optional<Mix>> mixes = new HashMap<>();

    Finder(Request request, Progress progress) {
        this.request = request;
        this.progress = progress;
    }

    /** The cheapest at any facility that the request accepts. One whose floor is too high is not searched further. */
    Mix best() {
        List<Scope> byFloor = request.facilities().stream()
                .map(facility -> new Scope(facility, ALL_FORMS))
                .filter(scope -> search(scope).isPresent())
                .sorted(Comparator.comparingDouble(this::floor))
                .toList();
        List<Mix> found = new ArrayList<>();
        for (Scope scope : byFloor) {
            if (found.stream().allMatch(mix -> floor(scope) < mix.net().doubleValue())) {
                mix(scope).ifPresent(found::add);
            }
        }
        Mix best = found.stream().min(Comparator.comparing(Mix::net)).orElseThrow(this::noCover);
        List<Mix> doubtful = found.stream()
                .filter(mix -> !mix.proven() && mix.floor().compareTo(best.net()) < 0)
                .toList();
        BigDecimal floor = doubtful.stream().map(Mix::floor).reduce(best.floor(), BigDecimal::min);
        return new Mix(best.version(), best.facility(), best.bookings(), floor, best.proven() && doubtful.isEmpty());
    }

    /** The cheapest at a facility, whether or not the request accepts it; empty if nothing there covers the need. */
    Optional<Mix> at(String facility) {
        return mix(new Scope(facility, ALL_FORMS));
    }

    /** The same, in one form alone. */
    Optional<Mix> at(String facility, BookingForm form) {
        return mix(new Scope(facility, Set.of(form)));
    }

    /** What the search had to leave out at the facilities that the request accepts. */
    List<Notice> leftOut() {
        Map<Message, List<String>> groups = new LinkedHashMap<>();
        for (String facility : request.facilities()) {
            catalogue(facility)
                    .groupsLeftOut()
                    .forEach((reason, ids) -> groups.computeIfAbsent(reason, unseen -> new ArrayList<>())
                            .addAll(ids));
        }
        List<Notice> notices = new ArrayList<>();
        groups.forEach(
                (reason, ids) -> notices.add(Notice.information("", Message.of("cheapest.leftOut", ids, reason))));
        if (request.reverse() && request.firmness() == Firmness.FIRM) {
            notices.add(Notice.information("", Message.of("cheapest.leftOut.reverse")));
        }
        return notices;
    }

    /** What competes, in a sentence. */
    Message searched() {
        List<Product> products = request.facilities().stream()
                .flatMap(facility -> catalogue(facility).products().stream())
                .toList();
        return Message.of(
                "cheapest.searched",
                products.stream()
                        .map(product -> product.group().id())
                        .distinct()
                        .toList(),
                products.stream()
                        .map(Product::term)
                        .distinct()
                        .sorted()
                        .map(term -> Message.of("cheapest.searched." + term.code()))
                        .toList());
    }

    private Optional<Mix> mix(Scope scope) {
        return mixes.computeIfAbsent(
                scope,
                unseen -> search(scope)
                        .map(search -> finish(search, scope.facility))
                        .filter(mix -> mix.booked().covers(request.need())));
    }

    private Mix finish(Search search, String facility) {
        Catalogue catalogue = catalogue(facility);
        List<Mix.Booking> bookings = Orders.of(search.finish(), catalogue.steps(), request.version());
        boolean exact = catalogue.isInWholeSteps();
        BigDecimal floor = BigDecimal.valueOf(exact ? search.floor() : 0).setScale(Money.PLACES, RoundingMode.DOWN);
        return new Mix(request.version(), facility, bookings, floor, exact && search.isProven());
    }

    private double floor(Scope scope) {
        return search(scope).orElseThrow().floor();
    }

    private Optional<Search> search(Scope scope) {
        return searches.computeIfAbsent(
                scope, unseen -> Search.begin(catalogue(scope.facility), scope.forms, progress));
    }

    private Catalogue catalogue(String facility) {
        return catalogues.computeIfAbsent(facility, unseen -> new Catalogue(request, facility));
    }

    private RefusalException noCover() {
        List<Message> reasons = leftOut().stream().map(Notice::message).limit(1).toList();
        return new RefusalException(
                "3.2",
                NeedFields.NEEDS.name(),
                Message.of("cheapest.refusal.noCover", request.version().name(), reasons));
    }
}

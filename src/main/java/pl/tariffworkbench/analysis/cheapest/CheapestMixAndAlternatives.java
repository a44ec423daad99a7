package pl.tariffworkbench.analysis.cheapest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Lists;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;

/**
 * The cheapest mix for a request, beside simpler ones at its facility and the best at each other facility. They are for
 * a customer to sign, so {@linkplain SmallBookingMerger small top-ups} are merged into other bookings.
 *
 * @param options the cheapest first; one that cannot cover the need is absent, and so is a repeat of an earlier one
 * @param searchNotes which groups and terms the search left out, and which it tried
 */
public record CheapestMixAndAlternatives(StorageRequest request, List<Option> options, List<Message> searchNotes) {

    private static final Comparator<Option> BY_CONTRACTS = Comparator.comparing(
                    (Option option) -> option.mix.bookings().size())
            .thenComparing(Option::net);

    /** The restriction under which an option is the cheapest. */
    public enum Kind implements CodedEnum {
        CHEAPEST,
        ONE_CONTRACT,
        WHOLE_MONTHS,
        SUMMER_FILLING,
        SUMMER_CONTRACT,
        PACKAGE,
        FLEXIBLE,
        UNBUNDLED,
        ELSEWHERE;

        public boolean fillsInSummer() {
            return this == SUMMER_FILLING || this == SUMMER_CONTRACT;
        }
    }

    public record Option(BookingMix mix, Kind kind) {
        public Money net() {
            return mix.net();
        }

        public Message title() {
            return Message.of("cheapest.option." + kind.code(), mix.facility());
        }
    }

    /** Throws a refusal if nothing covers the need. */
    public static CheapestMixAndAlternatives of(StorageRequest request, Progress progress) {
        List<String> facilities = request.tariff().facilities();
        List<Option> options = new ArrayList<>();
        Progress reporting =
                (done, total) -> progress.reached(options.size(), Kind.values().length + facilities.size());
        CheapestMixFinder finder = new CheapestMixFinder(request, reporting);
        BookingMix best = finder.best();
        add(options, Kind.CHEAPEST, request, Optional.of(best));

        add(options, Kind.ONE_CONTRACT, request, new CheapestSingleBookingFinder(request).cheapest());
        add(options, Kind.WHOLE_MONTHS, request, finder.inWholeMonths(best.facility()));
        request.filledInSummer().ifPresent(earlier -> addFilledInSummer(options, earlier, reporting));
        for (CapacityBundling form : CapacityBundling.values()) {
            add(options, kindOf(form), request, finder.at(best.facility(), form));
        }
        for (String facility : facilities) {
            if (!facility.equals(best.facility())) {
                add(options, Kind.ELSEWHERE, request, finder.at(facility, CapacityBundling.values()));
            }
        }

        return new CheapestMixAndAlternatives(
                request, cheapestFirst(options, request), Lists.plus(finder.leftOut(), finder.searched()));
    }

    /**
     * Adds the options that fill the store in summer. Every facility is searched again, since another may then be the
     * cheapest.
     */
    private static void addFilledInSummer(List<Option> options, StorageRequest earlier, Progress progress) {
        Optional<BookingMix> single = new CheapestSingleBookingFinder(earlier).cheapest();
        add(options, Kind.SUMMER_CONTRACT, earlier, single);

        CheapestMixFinder finder = new CheapestMixFinder(earlier, progress);
        Optional<BookingMix> cheapest = Stream.concat(
                        single.stream(),
                        earlier.facilities().stream().flatMap(facility -> finder.inWholeMonths(facility).stream()))
                .map(new SmallBookingMerger(earlier)::mergedIn)
                .min(Comparator.comparing(BookingMix::net));
        add(options, Kind.SUMMER_FILLING, earlier, cheapest);
    }

    /** Puts the cheapest option first, since merging its top-ups may have made the first mix dearer than another. */
    private static List<Option> cheapestFirst(List<Option> options, StorageRequest request) {
        Option first = options.get(0);
        Option cheapest = Collections.min(acceptedBy(request, options), Comparator.comparing(Option::net));
        List<Option> ordered = new ArrayList<>(options);
        if (cheapest.net().compareTo(first.net()) < 0) {
            ordered.remove(cheapest);
            ordered.set(0, new Option(cheapest.mix.withLowerBound(first.mix.lowerBound(), false), Kind.CHEAPEST));
        }
        return List.copyOf(ordered);
    }

    public Option best() {
        return options.get(0);
    }

    /** The fewest contracts at a facility that the request accepts; of those, the cheapest. */
    public Option simplest() {
        return Collections.min(acceptedBy(request, options), BY_CONTRACTS);
    }

    /** The fewest contracts among the accepted options that cost at most 1% more than the best. */
    public Option recommended() {
        Money most = best().mix().mostForFewerContracts();
        List<Option> affordable = Lists.without(options, option -> option.net().compareTo(most) > 0);
        return Collections.min(acceptedBy(request, affordable), BY_CONTRACTS);
    }

    /**
     * The options to tick by default: the recommended one, the simplest, and any single contract that fills in summer.
     */
    public List<Option> shortlist() {
        return Stream.concat(
                        Stream.of(recommended(), simplest()),
                        options.stream().filter(option -> option.kind == Kind.SUMMER_CONTRACT))
                .distinct()
                .toList();
    }

    private static List<Option> acceptedBy(StorageRequest request, List<Option> options) {
        return options.stream()
                .filter(option -> request.facilities().contains(option.mix.facility()))
                .toList();
    }

    private static void add(List<Option> options, Kind kind, StorageRequest met, Optional<BookingMix> found) {
        found.map(new SmallBookingMerger(met)::mergedIn)
                .filter(mix ->
                        options.stream().noneMatch(option -> option.mix.orders().equals(mix.orders())))
                .ifPresent(mix -> options.add(new Option(mix, kind)));
    }

    private static Kind kindOf(CapacityBundling form) {
        return switch (form) {
            case PACKAGE -> Kind.PACKAGE;
            case FLEXIBLE -> Kind.FLEXIBLE;
            case UNBUNDLED -> Kind.UNBUNDLED;
        };
    }
}

package pl.tariffworkbench.analysis.cheapest;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Notice;
import pl.tariffworkbench.domain.value.Progress;

/**
 * The cheapest mix for a request, beside simpler ones at its facility and the best at each other facility. They are
 * for a customer to sign, so {@linkplain SmallTopUps small top-ups} are merged into other bookings.
 *
 * @param options the cheapest first; one that cannot cover the need is absent, and so is a repeat of an earlier one
 */
public record BookingAlternatives(StorageRequest request, List<Option> options, List<Notice> notices) {

    /** The share of the price that a customer would rather pay than sign further contracts. */
    private static final BigDecimal PRICE_OF_SIMPLICITY = new BigDecimal("0.01");

    /** What sets an option apart. */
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
        public Message title() {
            return Message.of("cheapest.option." + kind.code(), mix.facility());
        }
    }

    /** Throws a refusal if nothing covers the need. */
    public static BookingAlternatives of(StorageRequest request, Progress progress) {
        List<String> facilities = request.tariff().facilities();
        List<Option> options = new ArrayList<>();
        Progress reporting =
                (done, total) -> progress.reached(options.size(), Kind.values().length + facilities.size());
        CheapestMixFinder finder = new CheapestMixFinder(request, reporting);
        BookingMix best = finder.best();
        add(options, Kind.CHEAPEST, request, Optional.of(best));

        add(options, Kind.ONE_CONTRACT, request, oneContract(request));
        add(options, Kind.WHOLE_MONTHS, request, finder.inWholeMonths(best.facility()));
        request.filledInSummer().ifPresent(earlier -> addFilledInSummer(options, earlier, reporting));
        for (CapacityBundling form : CapacityBundling.values()) {
            add(options, kindOf(form), request, finder.at(best.facility(), form));
        }
        for (String facility : facilities) {
            if (!facility.equals(best.facility())) {
                add(options, Kind.ELSEWHERE, request, finder.at(facility));
            }
        }

        List<Notice> notices = new ArrayList<>(finder.leftOut());
        notices.add(Notice.information("", finder.searched()));
        return new BookingAlternatives(request, cheapestFirst(options, request), List.copyOf(notices));
    }

    /** Summer suits other facilities than late filling does, so each is searched again. */
    private static void addFilledInSummer(List<Option> options, StorageRequest earlier, Progress progress) {
        Optional<BookingMix> single = oneContract(earlier);
        add(options, Kind.SUMMER_CONTRACT, earlier, single);

        CheapestMixFinder finder = new CheapestMixFinder(earlier, progress);
        Optional<BookingMix> cheapest = Stream.concat(
                        single.stream(),
                        earlier.facilities().stream().flatMap(facility -> finder.inWholeMonths(facility).stream()))
                .map(mix -> new SmallBookingMerger(earlier).mergedIn(mix, mostForFewerContracts(mix)))
                .min(Comparator.comparing(BookingMix::net));
        add(options, Kind.SUMMER_FILLING, earlier, cheapest);
    }

    /** Merging its top-ups may have made the first mix dearer than another, which then takes its place. */
    private static List<Option> cheapestFirst(List<Option> options, StorageRequest request) {
        BookingMix first = options.get(0).mix();
        Optional<Option> cheaper = options.stream()
                .filter(option -> request.facilities().contains(option.mix().facility())
                        && option.mix().net().compareTo(first.net()) < 0)
                .min(Comparator.comparing(option -> option.mix().net()));
        List<Option> ordered = new ArrayList<>(options);
        cheaper.ifPresent(option -> {
            BookingMix mix = option.mix();
            ordered.remove(option);
            ordered.set(
                    0,
                    new Option(
                            new BookingMix(mix.version(), mix.facility(), mix.bookings(), first.lowerBound(), false),
                            Kind.CHEAPEST));
        });
        return List.copyOf(ordered);
    }

    public Option best() {
        return options.get(0);
    }

    /** The fewest contracts at a facility that the request accepts; of those, the cheapest. */
    public Option simplest() {
        return fewestContracts(options.stream());
    }

    /** The fewest contracts among the accepted options that cost at most 1% more than the best. */
    public Option recommended() {
        Money most = mostForFewerContracts(best().mix());
        return fewestContracts(
                options.stream().filter(option -> option.mix().net().compareTo(most) <= 0));
    }

    /** What is worth putting before a customer: the recommended option, the simplest, and any one contract that fills in summer. */
    public List<Option> shortlist() {
        return Stream.concat(
                        Stream.of(recommended(), simplest()),
                        options.stream().filter(option -> option.kind == Kind.SUMMER_CONTRACT))
                .distinct()
                .toList();
    }

    private Option fewestContracts(Stream<Option> candidates) {
        return candidates
                .filter(option -> request.facilities().contains(option.mix().facility()))
                .min(Comparator.comparing(
                                (Option option) -> option.mix().bookings().size())
                        .thenComparing(option -> option.mix().net()))
                .orElseThrow();
    }

    private static Optional<BookingMix> oneContract(StorageRequest request) {
        return request.facilities().stream()
                .flatMap(facility -> CheapestSingleBookingFinder.cheapest(request, facility).stream())
                .min(Comparator.comparing(BookingMix::net));
    }

    private static Money mostForFewerContracts(BookingMix mix) {
        return new Money(mix.net()
                .zloty()
                .multiply(BigDecimal.ONE.add(PRICE_OF_SIMPLICITY))
                .setScale(Money.PLACES, RoundingMode.FLOOR));
    }

    private static void add(List<Option> options, Kind kind, StorageRequest met, Optional<BookingMix> found) {
        found.map(mix -> new SmallBookingMerger(met).mergedIn(mix, mostForFewerContracts(mix)))
                .filter(mix -> options.stream()
                        .noneMatch(option -> option.mix().orders().equals(mix.orders())))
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

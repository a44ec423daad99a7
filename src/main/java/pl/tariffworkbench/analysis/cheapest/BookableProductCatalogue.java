package pl.tariffworkbench.analysis.cheapest;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.storage.BookingPeriodUnit;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.value.InputSanityLimits;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;

/**
 * Lists the products at one facility that could serve a request: each group, over each period that overlaps the need.
 */
final class BookableProductCatalogue {
    private static final int MONTHS_IN_YEAR = 12;

    private final StorageRequest request;
    private final StorageTariff tariff;
    private final DayRange span;
    private final BookingIncrements steps;
    private final RemainingDemand demand;
    private final ProductFormulaChargeEstimator formulaCharges;
    private final List<BookableProduct> products = new ArrayList<>();
    private final Map<Message, Set<String>> groupsLeftOut = new LinkedHashMap<>();
    private boolean inWholeSteps = true;

    BookableProductCatalogue(StorageRequest request, String facility) {
        this.request = request;
        tariff = StorageTariff.of(request.ranges().version());
        span = request.need().span();
        steps = new BookingIncrements(tariff.volumeUnit().number());
        demand = RemainingDemand.of(request, steps);
        formulaCharges = new ProductFormulaChargeEstimator(request.ranges().version(), steps);
        request.groupsAt(facility).forEach(group -> leavingOutIfRefused(group, () -> add(group)));
    }

    List<BookableProduct> products() {
        return products;
    }

    BookingIncrements steps() {
        return steps;
    }

    RemainingDemand demand() {
        return demand;
    }

    /** The need's days, month by month. */
    List<DayIndexRange> months() {
        return span.byMonth().stream().map(this::daysOf).toList();
    }

    /** The ids of the groups that could not be searched, or not for every term, by the reason. */
    Map<Message, Set<String>> groupsLeftOut() {
        return groupsLeftOut;
    }

    boolean isInWholeSteps() {
        return inWholeSteps;
    }

    private void add(StorageGroup group) {
        List<BookableProductTemplate> templates = BookableProductTemplate.of(group, tariff, steps);
        if (templates.isEmpty()) {
            boolean inPackages = group.form() == CapacityBundling.PACKAGE;
            leaveOut(
                    group,
                    Message.of(inPackages ? "cheapest.leftOut.contents" : "cheapest.leftOut.range", tariff.name()));
        }
        // Read first, since the engine refuses every booking of a group with one unusable limit.
        Map<BookingPeriodUnit, Integer> longest = new EnumMap<>(BookingPeriodUnit.class);
        Arrays.stream(BookingPeriodUnit.values()).forEach(unit -> longest.put(unit, longestSearched(group, unit)));
        StorageComponentPrices prices = new StorageComponentPrices(tariff, group, steps);
        for (BookableProductTemplate template : templates) {
            inWholeSteps &= template.holdsWholeSteps();
            longest.forEach((unit, most) ->
                    IntStream.rangeClosed(1, most).forEach(count -> add(template, unit, count, prices)));
        }
    }

    /**
     * The most units of one product. Only weeks get cheaper in a longer booking; months and years are searched singly,
     * and joined afterwards.
     */
    private int longestSearched(StorageGroup group, BookingPeriodUnit unit) {
        int priced = unit == BookingPeriodUnit.WEEKS
                ? tariff.figures().rows(StorageTariff.WEEKLY_MULTIPLIERS).size()
                : 1;
        return Math.min(priced, tariff.longest(group, unit));
    }

    /**
     * Adds a product for each period. Of neighbours that serve the same days, only the cheapest is kept, or the latest
     * if they cost the same.
     */
    private void add(
            BookableProductTemplate template, BookingPeriodUnit unit, int count, StorageComponentPrices prices) {
        boolean hasFormulaCharges = request.hasFormulaCharges();
        Deque<BookableProduct> kept = new ArrayDeque<>();
        for (DayRange period : periods(unit, count)) {
            demand.neededWithin(daysOf(period))
                    .ifPresent(days -> leavingOutIfRefused(template.group(), () -> {
                        BookableProduct builtIn = template.over(unit.term(), period, days, prices);
                        BookableProduct next = hasFormulaCharges ? formulaCharges.addTo(builtIn) : builtIn;
                        while (!kept.isEmpty() && next.replaces(kept.getLast())) {
                            kept.removeLast();
                        }
                        if (kept.isEmpty() || !kept.getLast().replaces(next)) {
                            kept.add(next);
                        }
                    }));
        }
        products.addAll(kept);
    }

    private List<DayRange> periods(BookingPeriodUnit unit, int count) {
        LocalDate latestToServeFirstDay = unit.startOnOrBefore(span.from(), tariff);
        Stream<LocalDate> starts = switch (unit) {
            case STORAGE_YEARS -> Stream.iterate(latestToServeFirstDay, day -> day.plusYears(1));
            case TWELVE_MONTHS ->
                Stream.iterate(latestToServeFirstDay.minusMonths(MONTHS_IN_YEAR - 1), day -> day.plusMonths(1));
            case MONTHS -> Stream.iterate(latestToServeFirstDay, day -> day.plusMonths(1));
            case WEEKS, DAYS ->
                Stream.iterate(
                        span.from().minusDays(unit.period(span.from(), count).length() - 1L), day -> day.plusDays(1));
        };
        return starts.takeWhile(start -> !start.isAfter(span.to()))
                .map(start -> unit.period(start, count))
                .filter(request::admits)
                .filter(period -> InputSanityLimits.allowYear(period.from().getYear())
                        && InputSanityLimits.allowYear(period.to().getYear()))
                .toList();
    }

    private DayIndexRange daysOf(DayRange period) {
        int first = Math.toIntExact(ChronoUnit.DAYS.between(span.from(), period.from()));
        return new DayIndexRange(first, first + period.length() - 1);
    }

    private void leavingOutIfRefused(StorageGroup group, Runnable adding) {
        try {
            adding.run();
        } catch (RefusalException refused) {
            leaveOut(group, refused.refusal().message());
        }
    }

    private void leaveOut(StorageGroup group, Message reason) {
        groupsLeftOut.computeIfAbsent(reason, unseen -> new LinkedHashSet<>()).add(group.id());
    }
}

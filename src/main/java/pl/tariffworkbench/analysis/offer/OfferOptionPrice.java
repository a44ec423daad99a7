package pl.tariffworkbench.analysis.offer;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import pl.tariffworkbench.analysis.cheapest.CapacityProfile;
import pl.tariffworkbench.analysis.cheapest.CheapestBookingsRule;
import pl.tariffworkbench.analysis.cheapest.StorageCapacities;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Rational;

/**
 * What one option of an offer costs, and what it books.
 *
 * @param refused how many of its items have no price
 * @param period from the first day that is charged to the last; empty if no charge has a date
 */
public record OfferOptionPrice(
        Totals totals, int refused, Optional<DayRange> period, List<BookedStorageCapacities> services) {
    private static final int MONTHS_IN_YEAR = 12;

    /**
     * Prices the items one by one, and hands each to the listener, so that no working has to be kept. A
     * cheapest-bookings item is replaced by the bookings that it found.
     */
    public static OfferOptionPrice of(
            List<Item> items, Vat vat, Calculator calculator, Progress progress, Consumer<Settlement> listener) {
        Totals totals = Totals.none(vat);
        int refused = 0;
        int done = 0;
        List<DayRange> periods = new ArrayList<>();
        List<BookedStorageCapacities> services = new ArrayList<>();
        for (Item item : items) {
            for (Settlement offered : offeredFor(item, calculator)) {
                totals = totals.plus(Totals.of(vat, offered));
                refused += offered.outcome().whyRefused().isPresent() ? 1 : 0;
                Line.spanOf(offered.outcome().lines()).ifPresent(periods::add);
                BookedStorageCapacities.of(offered).ifPresent(services::add);
                listener.accept(offered);
            }
            progress.reached(++done, items.size());
        }
        return new OfferOptionPrice(
                totals, refused, periods.stream().reduce(DayRange::spanWith), List.copyOf(services));
    }

    private static List<Settlement> offeredFor(Item item, Calculator calculator) {
        Settlement settlement = calculator.settle(item);
        List<Item> found =
                item.uses(CheapestBookingsRule.ID) ? CheapestBookingsRule.bookingsIn(settlement.outcome()) : List.of();
        return found.isEmpty()
                ? List.of(settlement)
                : found.stream()
                        .map(booking -> calculator.settle(booking.withId("").withVat(item.vat())))
                        .toList();
    }

    public Money net() {
        return totals.net();
    }

    /** Empty if there is no storage booking, or the contents of one are not known. */
    public Optional<CapacityProfile> booked() {
        return BookedStorageCapacities.profileOf(services, StorageCapacities.KINDS);
    }

    /** The most that is booked on any day; empty if that is nothing, or not known. */
    public Optional<BigDecimal> peak(StorageFeeComponent kind) {
        return BookedStorageCapacities.peakOf(services, kind);
    }

    /** The most gas, in MWh, that the booked injection could put into an empty store. */
    public Optional<BigDecimal> highestStock() {
        return booked().map(profile ->
                profile.highestStock(profile.span().to(), services.get(0).calendar()));
    }

    /** The period's length in begun months, but at least 12, since any shorter booking counts as one year's storage. */
    public int monthsCharged() {
        return period.map(days -> (int) ChronoUnit.MONTHS.between(days.from(), days.to()) + 1)
                .filter(months -> months > MONTHS_IN_YEAR)
                .orElse(MONTHS_IN_YEAR);
    }

    public boolean isLongerThanYear() {
        return monthsCharged() > MONTHS_IN_YEAR;
    }

    /** The net price for twelve months, not rounded. */
    public Rational perYear() {
        return net().exact().times(Rational.of(MONTHS_IN_YEAR)).dividedBy(Rational.of(monthsCharged()));
    }

    /** The first day of service, if that is no later than the given day. */
    public Optional<LocalDate> begunBy(LocalDate day) {
        return period.map(DayRange::from).filter(first -> !first.isAfter(day));
    }
}

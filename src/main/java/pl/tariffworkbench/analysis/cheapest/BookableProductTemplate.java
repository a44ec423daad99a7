package pl.tariffworkbench.analysis.cheapest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.CapacityRange;
import pl.tariffworkbench.domain.storage.StorageBookingTerm;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;

/**
 * What one of a group's products holds, whatever its period.
 *
 * @param contents by kind; their prices are yet to be set
 */
record BookableProductTemplate(StorageGroup group, List<BookableProduct.Supply> contents) {

    private static final BookableProduct.Supply ONE_STEP = new BookableProduct.Supply(1, 1, 0);

    /** None for a package whose contents the version does not give. */
    static List<BookableProductTemplate> of(StorageGroup group, StorageTariff tariff, BookingIncrements steps) {
        return switch (group.form()) {
            case PACKAGE -> ofPackage(group, tariff, steps).stream().toList();
            case FLEXIBLE -> ofFlexibleUnit(group, tariff, steps).stream().toList();
            case UNBUNDLED ->
                IntStream.range(0, BookingIncrements.KINDS)
                        .mapToObj(only -> byKind(group, kind -> kind == only ? ONE_STEP : BookableProduct.Supply.NONE))
                        .toList();
        };
    }

    private static Optional<BookableProductTemplate> ofPackage(
            StorageGroup group, StorageTariff tariff, BookingIncrements steps) {
        if (Capacities.KINDS.stream()
                .anyMatch(kind -> tariff.packageContent(group, kind).isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(byKind(group, kind -> {
            Figure content = tariff.packageContent(group, Capacities.KINDS.get(kind))
                    .orElseThrow()
                    .positive();
            double held = steps.in(content.value(), kind).approximate().doubleValue();
            return new BookableProduct.Supply(held, held, 0);
        }));
    }

    /** Empty if a range is unknown, since the search would then find proportions that nobody sells. */
    private static Optional<BookableProductTemplate> ofFlexibleUnit(
            StorageGroup group, StorageTariff tariff, BookingIncrements steps) {
        List<BookableProduct.Supply> contents = new ArrayList<>(List.of(ONE_STEP));
        for (int kind : List.of(BookingIncrements.INJECTION, BookingIncrements.WITHDRAWAL)) {
            Optional<CapacityRange> range =
                    tariff.flexibleRange(group, Capacities.KINDS.get(kind), tariff.volumeUnit());
            if (range.isEmpty()) {
                return Optional.empty();
            }
            double least = Math.max(
                    1, steps.in(range.get().least(), kind).approximate().doubleValue());
            double most = steps.in(range.get().most(), kind).approximate().doubleValue();
            if (Math.ceil(least) > most) {
                return Optional.empty();
            }
            contents.add(new BookableProduct.Supply(least, most, 0));
        }
        return Optional.of(new BookableProductTemplate(group, contents));
    }

    private static BookableProductTemplate byKind(StorageGroup group, IntFunction<BookableProduct.Supply> content) {
        return new BookableProductTemplate(
                group,
                IntStream.range(0, BookingIncrements.KINDS).mapToObj(content).toList());
    }

    /** False for an edited package that holds a fraction of a step, of which the search may waste a part. */
    boolean holdsWholeSteps() {
        return contents.stream()
                .allMatch(held -> held.least() < held.most() || held.least() == Math.rint(held.least()));
    }

    BookableProduct over(
            StorageBookingTerm term,
            DayRange period,
            DayIndexRange days,
            StorageComponentPrices prices,
            BookingIncrements steps) {
        if (group.form() == CapacityBundling.PACKAGE) {
            return new BookableProduct(
                    group, term, period, days, prices.of(term, period, StorageFeeComponent.PACKAGES), contents);
        }
        List<BookableProduct.Supply> supplies = new ArrayList<>();
        for (int kind = 0; kind < BookingIncrements.KINDS; kind++) {
            BookableProduct.Supply held = contents.get(kind);
            double price = held.most() == 0 ? 0 : prices.of(term, period, Capacities.KINDS.get(kind));
            supplies.add(new BookableProduct.Supply(
                    held.least(), held.most(), price * steps.size(kind).doubleValue()));
        }
        return new BookableProduct(group, term, period, days, 0, supplies);
    }
}

package pl.tariffworkbench.analysis.cheapest;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.storage.BookingForm;
import pl.tariffworkbench.domain.storage.BookingTerm;
import pl.tariffworkbench.domain.storage.CapacityRange;
import pl.tariffworkbench.domain.storage.Component;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;

/**
 * What one of a group's products holds, whatever its period.
 *
 * @param contents by kind; their prices are yet to be set
 */
record ProductTemplate(StorageGroup group, List<Product.Supply> contents) {
    /** Stands for the top of a range that the version does not give. No more than the need's peak is ever of use. */
    private static final double OPEN = Double.POSITIVE_INFINITY;

    private static final Product.Supply ONE_STEP = new Product.Supply(1, 1, 0);

    /** None for a package whose contents the version does not give. */
    static List<ProductTemplate> of(StorageGroup group, StorageTariff tariff, BookingIncrements steps) {
        return switch (group.form()) {
            case PACKAGE -> ofPackage(group, tariff, steps).stream().toList();
            case FLEXIBLE -> ofFlexibleUnit(group, tariff, steps).stream().toList();
            case UNBUNDLED ->
                IntStream.range(0, BookingIncrements.KINDS)
                        .mapToObj(only -> byKind(group, kind -> kind == only ? ONE_STEP : Product.Supply.NONE))
                        .toList();
        };
    }

    private static Optional<ProductTemplate> ofPackage(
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
            return new Product.Supply(held, held, 0);
        }));
    }

    /** With no range at all, one of the product is a whole booking, which needs a step of each kind and no more. */
    private static Optional<ProductTemplate> ofFlexibleUnit(
            StorageGroup group, StorageTariff tariff, BookingIncrements steps) {
        IntFunction<Optional<CapacityRange>> range =
                kind -> tariff.flexibleRange(group, Capacities.KINDS.get(kind), tariff.volumeUnit());
        boolean unlimited =
                IntStream.range(1, BookingIncrements.KINDS).mapToObj(range).allMatch(Optional::isEmpty);
        Product.Supply open = new Product.Supply(1, OPEN, 0);
        ProductTemplate make = byKind(group, kind -> {
            if (!Capacities.KINDS.get(kind).isHourly()) {
                return unlimited ? open : ONE_STEP;
            }
            return range.apply(kind)
                    .map(known -> new Product.Supply(
                            Math.max(
                                    1,
                                    steps.in(known.least(), kind)
                                            .round(0, RoundingMode.CEILING)
                                            .doubleValue()),
                            steps.in(known.most(), kind)
                                    .round(0, RoundingMode.FLOOR)
                                    .doubleValue(),
                            0))
                    .orElse(open);
        });
        return Optional.of(make).filter(found -> found.contents.stream().allMatch(held -> held.least() <= held.most()));
    }

    private static ProductTemplate byKind(StorageGroup group, IntFunction<Product.Supply> content) {
        return new ProductTemplate(
                group,
                IntStream.range(0, BookingIncrements.KINDS).mapToObj(content).toList());
    }

    /** False for an edited package that holds a fraction of a step, of which the search may waste a part. */
    boolean holdsWholeSteps() {
        return contents.stream().allMatch(held -> held.least() == Math.rint(held.least()));
    }

    Product over(
            BookingTerm term,
            DayRange period,
            DayOffsets days,
            PriceList prices,
            BookingIncrements steps,
            RemainingDemand demand) {
        if (group.form() == BookingForm.PACKAGE) {
            return new Product(group, term, period, days, prices.of(term, period, Component.PACKAGES), contents);
        }
        List<Product.Supply> supplies = new ArrayList<>();
        for (int kind = 0; kind < BookingIncrements.KINDS; kind++) {
            Product.Supply held = contents.get(kind);
            double most = held.most() == OPEN ? Math.max(held.least(), demand.peak(days, kind)) : held.most();
            double price = most == 0 ? 0 : prices.of(term, period, Capacities.KINDS.get(kind));
            supplies.add(new Product.Supply(
                    held.least(), most, price * steps.size(kind).doubleValue()));
        }
        return new Product(group, term, period, days, 0, supplies);
    }
}

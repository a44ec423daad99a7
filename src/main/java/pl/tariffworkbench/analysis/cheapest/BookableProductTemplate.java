package pl.tariffworkbench.analysis.cheapest;

import static pl.tariffworkbench.analysis.cheapest.BookingIncrements.byKind;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.cheapest.BookableProduct.Content;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.storage.CapacityBundling;
import pl.tariffworkbench.domain.storage.FlexibleCapacityRange;
import pl.tariffworkbench.domain.storage.StorageContractTerm;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;

/**
 * The contents of one unit of a group's product, without a period or prices.
 *
 * @param contents by kind, with every price at zero
 */
record BookableProductTemplate(StorageGroup group, List<Content> contents) {

    private static final Content ONE_STEP = new Content(1, 1, 0);

    /**
     * One template for a package or a flexible unit, and one for each kind of unbundled capacity. None if the version
     * does not give the contents.
     */
    static List<BookableProductTemplate> of(StorageGroup group, StorageTariff tariff, BookingIncrements steps) {
        return switch (group.form()) {
            case PACKAGE -> ofPackage(group, tariff, steps).stream().toList();
            case FLEXIBLE -> ofFlexibleUnit(group, tariff, steps).stream().toList();
            case UNBUNDLED ->
                byKind(only ->
                        new BookableProductTemplate(group, byKind(kind -> kind == only ? ONE_STEP : Content.NONE)));
        };
    }

    private static Optional<BookableProductTemplate> ofPackage(
            StorageGroup group, StorageTariff tariff, BookingIncrements steps) {
        List<Optional<Figure>> figures =
                byKind(kind -> tariff.packageContent(group, StorageCapacities.KINDS.get(kind)));
        if (figures.contains(Optional.empty())) {
            return Optional.empty();
        }
        return Optional.of(new BookableProductTemplate(group, byKind(kind -> {
            double held = steps.in(figures.get(kind).orElseThrow().positive().value(), kind);
            return new Content(held, held, 0);
        })));
    }

    /** Empty if a range is unknown, since the search would then find proportions that nobody sells. */
    private static Optional<BookableProductTemplate> ofFlexibleUnit(
            StorageGroup group, StorageTariff tariff, BookingIncrements steps) {
        List<Content> contents = new ArrayList<>(List.of(ONE_STEP));
        for (int kind : List.of(BookingIncrements.INJECTION, BookingIncrements.WITHDRAWAL)) {
            Optional<FlexibleCapacityRange> range =
                    tariff.flexibleRange(group, StorageCapacities.KINDS.get(kind), tariff.volumeUnit());
            if (range.isEmpty()) {
                return Optional.empty();
            }
            double least = Math.max(1, steps.in(range.get().least(), kind));
            double most = steps.in(range.get().most(), kind);
            if (Math.ceil(least) > most) {
                return Optional.empty();
            }
            contents.add(new Content(least, most, 0));
        }
        return Optional.of(new BookableProductTemplate(group, contents));
    }

    /** False if a package has been edited to hold a fraction of a step, part of which the search may waste. */
    boolean holdsWholeSteps() {
        return contents.stream()
                .allMatch(held -> held.least() < held.most() || held.least() == Math.rint(held.least()));
    }

    BookableProduct over(StorageContractTerm term, DayRange period, DayIndexRange days, StorageComponentPrices prices) {
        if (group.form() == CapacityBundling.PACKAGE) {
            return new BookableProduct(
                    group, term, period, days, prices.of(term, period, StorageFeeComponent.PACKAGES), contents);
        }
        return new BookableProduct(group, term, period, days, 0, contents)
                .withPrices(0, kind -> contents.get(kind).most() == 0 ? 0 : prices.ofStep(term, period, kind));
    }
}

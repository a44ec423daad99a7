package pl.tariffworkbench.analysis.cheapest;

import java.math.BigDecimal;
import java.time.Month;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.storage.StorageContractTerm;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.storage.StorageGroup;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.storage.StorageUnitPriceCalculator;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.RefusalException;

/**
 * Gets from the engine the unit prices of a group's fee components over any period, and caches the weekly and daily
 * ones.
 */
final class StorageComponentPrices {
    /**
     * The cache key. Weekly and daily service cost the same wherever they have as many days under each coefficient
     * (6.2, 6.3).
     */
    private record CacheKey(
            StorageContractTerm term, StorageFeeComponent component, Map<BigDecimal, Integer> daysByCoefficient) {}

    private final StorageTariff tariff;
    private final StorageGroup group;
    private final BookingIncrements steps;
    private final Map<CacheKey, Double> known = new HashMap<>();
    private final Map<StorageFeeComponent, Map<Month, BigDecimal>> coefficients =
            new EnumMap<>(StorageFeeComponent.class);

    StorageComponentPrices(StorageTariff tariff, StorageGroup group, BookingIncrements steps) {
        this.tariff = tariff;
        this.group = group;
        this.steps = steps;
    }

    double ofStep(StorageContractTerm term, DayRange period, int kind) {
        return of(term, period, StorageCapacities.KINDS.get(kind))
                * steps.size(kind).doubleValue();
    }

    /** In złoty for one package, MWh or MWh/h. Refused where the version lacks a figure, or the price is below zero. */
    double of(StorageContractTerm term, DayRange period, StorageFeeComponent component) {
        if (term == StorageContractTerm.LONG || term == StorageContractTerm.MONTHLY) {
            return fromEngine(term, period, component);
        }
        Map<BigDecimal, Integer> days = new HashMap<>();
        for (DayRange part : period.byMonth()) {
            days.merge(coefficient(part.from().getMonth(), component), part.length(), Integer::sum);
        }
        return known.computeIfAbsent(
                new CacheKey(term, component, days), unseen -> fromEngine(term, period, component));
    }

    private BigDecimal coefficient(Month month, StorageFeeComponent component) {
        return coefficients
                .computeIfAbsent(component, unseen -> new EnumMap<>(Month.class))
                .computeIfAbsent(
                        month, unseen -> tariff.coefficient(month, component).number());
    }

    private double fromEngine(StorageContractTerm term, DayRange period, StorageFeeComponent component) {
        Rational price = StorageUnitPriceCalculator.of(tariff, group, term, period, component);
        if (price.signum() < 0) {
            throw new RefusalException("", Figures.TARIFF_FIELD, Message.of("cheapest.leftOut.negative"));
        }
        return price.approximate().doubleValue();
    }
}

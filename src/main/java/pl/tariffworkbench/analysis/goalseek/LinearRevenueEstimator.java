package pl.tariffworkbench.analysis.goalseek;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.repricing.ParallelBatches;
import pl.tariffworkbench.analysis.repricing.RepriceableItem;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;

/**
 * Estimates bills at nearby rates, in floating point, from a portfolio priced exactly under one set of rates and each
 * bill's slope in each rate. Only the search uses the estimates; every reported amount is priced again.
 */
final class LinearRevenueEstimator {
    /**
     * One item's bill.
     *
     * @param rates the positions of the rates that it depends on
     * @param slopes in złoty for a unit of each of those rates
     */
    record Bill(Money net, List<Integer> rates, List<Double> slopes) {}

    private final double[] pricedAt;
    private final List<Bill> bills = new ArrayList<>();
    private final double[] slopes;
    private Money total = Money.ZERO;

    /** Throws a {@code RefusalException} if the version cannot price one of the items. */
    LinearRevenueEstimator(
            List<RepriceableItem> items,
            TariffVersion version,
            GoalSeekBaseVersionRates baseRates,
            BigDecimal[] rates,
            Progress progress) {
        this(rates);
        ParallelBatches.map(items, item -> billOf(item.under(version), baseRates), this::add, progress);
    }

    /** An estimator with no bills yet. */
    LinearRevenueEstimator(BigDecimal[] rates) {
        pricedAt = numbers(rates);
        slopes = new double[rates.length];
    }

    static Bill billOf(RepriceableItem.Price price, GoalSeekBaseVersionRates baseRates) {
        Map<Integer, Double> byRate = new TreeMap<>();

        BiConsumer<Figure, Double> add =
                (figure, slope) -> byRate.merge(baseRates.positionOf(figure.address()), slope, Double::sum);
        price.settled().lines().forEach(line -> FigureDerivatives.collect(line.working(), 1, add));
        // Figures that are not rates were all collected under index −1.
        byRate.remove(-1);
        return new Bill(price.net(), List.copyOf(byRate.keySet()), List.copyOf(byRate.values()));
    }

    static double[] numbers(BigDecimal[] rates) {
        return Arrays.stream(rates).mapToDouble(BigDecimal::doubleValue).toArray();
    }

    void add(Bill bill) {
        bills.add(bill);
        total = total.plus(bill.net());
        for (int used = 0; used < bill.rates().size(); used++) {
            slopes[bill.rates().get(used)] += bill.slopes().get(used);
        }
    }

    Money total() {
        return total;
    }

    List<Bill> bills() {
        return bills;
    }

    Money net(int item) {
        return bills.get(item).net();
    }

    /** The quantity on which the whole portfolio pays a rate. */
    double slope(int rate) {
        return slopes[rate];
    }

    double estimateTotal(BigDecimal[] rates) {
        double change = 0;
        for (int rate = 0; rate < rates.length; rate++) {
            change += slopes[rate] * (rates[rate].doubleValue() - pricedAt[rate]);
        }
        return total.zloty().doubleValue() + change;
    }

    /** The estimated change of an item's bill from its priced amount. */
    double estimateChange(int item, double[] rates) {
        Bill bill = bills.get(item);
        double change = 0;
        for (int used = 0; used < bill.rates().size(); used++) {
            int rate = bill.rates().get(used);
            change += bill.slopes().get(used) * (rates[rate] - pricedAt[rate]);
        }
        return change;
    }

    /** The estimated revenue from the chosen rates. */
    double earnedBy(IntPredicate chosen, BigDecimal[] rates) {
        return IntStream.range(0, rates.length)
                .filter(chosen)
                .mapToDouble(rate -> slopes[rate] * rates[rate].doubleValue())
                .sum();
    }

    /** The fixed fees' share of the revenue from rates, from 0 to 1. */
    double fixedShare(GoalSeekBaseVersionRates baseRates, BigDecimal[] rates) {
        double all = earnedBy(rate -> true, rates);
        return all == 0 ? 0 : earnedBy(rate -> !baseRates.isVariable(rate), rates) / all;
    }
}

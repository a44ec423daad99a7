package pl.tariffworkbench.analysis.offer;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.cheapest.CapacityProfile;
import pl.tariffworkbench.analysis.value.StorageValue;
import pl.tariffworkbench.analysis.value.StorageValueFields;
import pl.tariffworkbench.analysis.value.TradingPricesAndCosts;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.cases.MarketPrices;
import pl.tariffworkbench.domain.storage.StorageFeeComponent;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;

/**
 * What an option's capacities can earn at the market's prices, against its fee. Amounts are net.
 *
 * @param breakEvenSpread by how much, in zł/MWh, gas must sell above what it was bought for to pay the fee and the costs
 *     of moving it; empty if the option can move no gas
 */
public record OfferOptionEarnings(
        StorageValue value, CapacityProfile booked, Money fee, Optional<BigDecimal> breakEvenSpread) {

    private static final MarketPrices DEARER_IN_WINTER =
            MarketPrices.NONE.withSummer(BigDecimal.ZERO).withWinter(BigDecimal.ONE);

    /** Throws a refusal where the option or the prices allow no answer. */
    public static OfferOptionEarnings of(OfferOptionPrice option, MarketPrices market) {
        if (option.refused() > 0) {
            throw refusal(Message.of("worth.refusal.unpriced"));
        }
        CapacityProfile booked = option.booked()
                .orElseThrow(() -> refusal(Message.of(
                        option.services().isEmpty() ? "worth.refusal.noStorage" : "worth.refusal.unknownContents")));
        GasCalendar calendar = option.services().get(0).calendar();
        StorageValue value = valueAt(market, booked, calendar);

        // The gas moved by the best schedule or, if that trades nothing, by filling each summer, or else just once.
        Optional<BigDecimal> moved = positive(value.schedule().withdrawn())
                .or(() -> positive(
                        valueAt(DEARER_IN_WINTER, booked, calendar).schedule().withdrawn()))
                .or(() -> option.peak(StorageFeeComponent.WITHDRAWAL)
                        .flatMap(any -> option.highestStock())
                        .flatMap(OfferOptionEarnings::positive));
        BigDecimal costs = orZero(market.injectionCost()).add(orZero(market.withdrawalCost()));
        Optional<BigDecimal> spread = moved.map(gas -> option.net().exact().dividedBy(Rational.of(gas)))
                .map(feePerMwh -> feePerMwh.plus(Rational.of(costs)).round(Money.PLACES, RoundingMode.CEILING));
        return new OfferOptionEarnings(value, booked, option.net(), spread);
    }

    /** What is left of the earnings after the fee. */
    public Money margin() {
        return value.amount().minus(fee);
    }

    private static StorageValue valueAt(MarketPrices market, CapacityProfile booked, GasCalendar calendar) {
        DayRange days = booked.span();
        NavigableMap<LocalDate, Input> byDay = new TreeMap<>();
        market.byDayOver(days)
                .forEach((from, price) -> byDay.put(
                        from,
                        new Input(from.toString(), "P", price, Unit.PLN_PER_MWH, StorageValueFields.PRICE.label())));
        if (byDay.floorKey(days.from()) == null) {
            throw refusal(Message.of("worth.refusal.noFirstPrice", days.from()));
        }
        TradingPricesAndCosts prices = new TradingPricesAndCosts(
                byDay,
                new Term.Constant(orZero(market.injectionCost())),
                new Term.Constant(orZero(market.withdrawalCost())));
        return StorageValue.of(days, booked::on, BigDecimal.ZERO, prices, calendar);
    }

    private static Optional<BigDecimal> positive(BigDecimal number) {
        return Optional.of(number).filter(found -> found.signum() > 0);
    }

    private static BigDecimal orZero(@Nullable BigDecimal cost) {
        return cost == null ? BigDecimal.ZERO : cost;
    }

    private static RefusalException refusal(Message reason) {
        return new RefusalException("", "", reason);
    }
}

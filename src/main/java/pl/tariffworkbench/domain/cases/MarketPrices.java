package pl.tariffworkbench.domain.cases;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The gas prices against which an offer's worth is judged, in zł/MWh.
 *
 * @param summer from April to September
 * @param winter from October to March
 * @param prices where there are any, they take the place of the two seasons' prices
 */
public record MarketPrices(
        @Nullable BigDecimal summer,
        @Nullable BigDecimal winter,
        List<Price> prices,
        @Nullable BigDecimal injectionCost,
        @Nullable BigDecimal withdrawalCost) {
    public static final MarketPrices NONE = new MarketPrices(null, null, List.of(), null, null);

    /** It holds until the next one begins. */
    public record Price(LocalDate from, BigDecimal price) {}

    public MarketPrices {
        prices = List.copyOf(prices);
    }

    public MarketPrices withSummer(@Nullable BigDecimal price) {
        return new MarketPrices(price, winter, prices, injectionCost, withdrawalCost);
    }

    public MarketPrices withWinter(@Nullable BigDecimal price) {
        return new MarketPrices(summer, price, prices, injectionCost, withdrawalCost);
    }

    public MarketPrices withPrices(List<Price> newPrices) {
        return new MarketPrices(summer, winter, newPrices, injectionCost, withdrawalCost);
    }

    public MarketPrices withInjectionCost(@Nullable BigDecimal cost) {
        return new MarketPrices(summer, winter, prices, cost, withdrawalCost);
    }

    public MarketPrices withWithdrawalCost(@Nullable BigDecimal cost) {
        return new MarketPrices(summer, winter, prices, injectionCost, cost);
    }
}

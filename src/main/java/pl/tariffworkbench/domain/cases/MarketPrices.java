package pl.tariffworkbench.domain.cases;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasSeason;
import pl.tariffworkbench.domain.input.NumberFieldKind;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The market prices of gas from which an offer's value to the customer is calculated, in zł/MWh.
 *
 * @param summer from April to September
 * @param winter from October to March
 * @param prices in a month that has any, they take the place of its season's price
 */
public record MarketPrices(
        @Nullable BigDecimal summer,
        @Nullable BigDecimal winter,
        List<Price> prices,
        @Nullable BigDecimal injectionCost,
        @Nullable BigDecimal withdrawalCost) {
    public static final NumberFieldKind COST = NumberFieldKind.nonNegative("", Unit.PLN_PER_MWH);
    public static final MarketPrices NONE = new MarketPrices(null, null, List.of(), null, null);

    /** A price that applies from a day until the next price begins. */
    public record Price(LocalDate from, BigDecimal price) {}

    public MarketPrices {
        prices = List.copyOf(prices);
        checkCost("injectionCost", injectionCost);
        checkCost("withdrawalCost", withdrawalCost);
    }

    private static void checkCost(String field, @Nullable BigDecimal cost) {
        Optional.ofNullable(cost).flatMap(COST::problemWith).ifPresent(problem -> {
            throw new RefusalException("", field, problem);
        });
    }

    public boolean hasAnyPrice() {
        return summer != null || winter != null || !prices.isEmpty();
    }

    /** Each price by its first day, with the season's price for each of the days' months that has none of its own. */
    public NavigableMap<LocalDate, BigDecimal> byDayOver(DayRange days) {
        NavigableMap<LocalDate, BigDecimal> byDay = new TreeMap<>();
        prices.forEach(price -> byDay.put(price.from(), price.price()));
        for (DayRange part : days.byMonth()) {
            YearMonth month = part.firstMonth();
            BigDecimal ofSeason = GasSeason.of(part.from()) == GasSeason.SUMMER ? summer : winter;
            if (ofSeason != null
                    && byDay.subMap(month.atDay(1), true, month.atEndOfMonth(), true)
                            .isEmpty()) {
                byDay.put(month.atDay(1), ofSeason);
            }
        }
        return byDay;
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

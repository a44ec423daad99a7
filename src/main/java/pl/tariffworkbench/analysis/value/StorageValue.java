package pl.tariffworkbench.analysis.value;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import pl.tariffworkbench.analysis.cheapest.StorageCapacities;
import pl.tariffworkbench.domain.calculation.Step;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.calendar.GasCalendar;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The most that buying and selling can earn with a store: Σ withdrawn × (price − cost) − injected × (price + cost).
 * It is before the storage fee, and undiscounted.
 */
public record StorageValue(DayRange days, TradingPricesAndCosts prices, TradingSchedule schedule) {

    public static final String PURCHASES_SYMBOL = "Z";

    /** Finds the best schedule. The store ends empty, so the capacities must be able to withdraw the opening stock. */
    public static StorageValue of(
            DayRange days,
            Function<LocalDate, StorageCapacities> booked,
            BigDecimal opening,
            TradingPricesAndCosts prices,
            GasCalendar calendar) {
        List<TradingSchedule.Day> allowed = new ArrayList<>();
        for (TradingPricesAndCosts.Period period : prices.periodsIn(days)) {
            BigDecimal buyAt = prices.buyingAt(period.price()).value().approximate();
            BigDecimal sellAt = prices.sellingAt(period.price()).value().approximate();
            for (DayRange gasDay : period.days().inBlocksOf(1)) {
                LocalDate day = gasDay.from();
                StorageCapacities capacities = booked.apply(day);
                BigDecimal hours = BigDecimal.valueOf(calendar.hoursIn(gasDay));
                // What stays overnight must also fit the next day's volume.
                BigDecimal volume =
                        capacities.volume().min(booked.apply(day.plusDays(1)).volume());
                BigDecimal mostIn = capacities.injection().multiply(hours);
                BigDecimal mostOut = capacities.withdrawal().multiply(hours);
                allowed.add(new TradingSchedule.Day(day, volume, mostIn, mostOut, buyAt, sellAt));
            }
        }
        return new StorageValue(days, prices, TradingSchedule.best(allowed, opening));
    }

    /** The earnings, rounded to the grosz. */
    public Money amount() {
        return Money.rounded(working().value());
    }

    Step working() {
        List<Term> sales = new ArrayList<>();
        List<Term> purchases = new ArrayList<>();
        for (TradingPricesAndCosts.Period period : prices.periodsIn(days)) {
            TradingSchedule part = schedule.within(period.days());
            if (part.withdrawn().signum() > 0) {
                String number = String.valueOf(sales.size() + 1);
                Step quantity =
                        quantity("Qo" + number, part.withdrawn(), Message.of("value.symbol.withdrawn", period.days()));
                sales.add(quantity.times(prices.sellingAt(period.price().as("Po" + number))));
            }
            if (part.injected().signum() > 0) {
                String number = String.valueOf(purchases.size() + 1);
                Step quantity =
                        quantity("Qz" + number, part.injected(), Message.of("value.symbol.injected", period.days()));
                purchases.add(quantity.times(prices.buyingAt(period.price().as("Pz" + number))));
            }
        }
        return Term.sum(sales)
                .named("S", Unit.PLN, Message.of("value.symbol.sales"))
                .minus(Term.sum(purchases).named(PURCHASES_SYMBOL, Unit.PLN, Message.of("value.symbol.purchases")))
                .rounded(Money.PLACES)
                .named("W", Unit.PLN, Message.of("value.symbol.value"));
    }

    private static Step quantity(String symbol, BigDecimal amount, Message meaning) {
        return new Term.Constant(amount).named(symbol, Unit.MWH, meaning);
    }
}

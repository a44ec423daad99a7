package pl.tariffworkbench.analysis.value;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.value.Decimals;
import pl.tariffworkbench.domain.value.Lists;

/**
 * The most profitable way to use a store at known prices, day by day and exactly.
 *
 * <p>The least cost of ending a day with a given stock is a convex, piecewise linear function of that stock. A forward
 * pass builds it from day to day, and a backward pass reads the best stock off it. Of equally good schedules, it takes
 * one that moves no gas for nothing.
 */
public record TradingSchedule(List<Move> moves) {

    /**
     * One gas day's limits, in MWh, and prices, in zł/MWh.
     *
     * @param volume the most that may be in store at the end of the day
     * @param buyAt the price with the cost of injection
     * @param sellAt the price less the cost of withdrawal; never above {@code buyAt}
     */
    record Day(
            LocalDate date,
            BigDecimal volume,
            BigDecimal mostIn,
            BigDecimal mostOut,
            BigDecimal buyAt,
            BigDecimal sellAt) {}

    /** A gas day's injection and withdrawal, and the stock at its end, in MWh. */
    public record Move(LocalDate day, BigDecimal injected, BigDecimal withdrawn, BigDecimal stock) {}

    /** To end a day below the first stock it pays to sell, and to end it above the second it pays to buy. */
    private record StockLimits(BigDecimal sellBelow, BigDecimal buyAbove) {}

    /** The days must be able to withdraw the opening stock, since the store ends empty. */
    static TradingSchedule best(List<Day> days, BigDecimal opening) {
        StockCost cost = new StockCost(opening);
        List<StockLimits> thresholds = new ArrayList<>();
        for (Day day : days) {
            thresholds.add(new StockLimits(cost.stockUpTo(day.sellAt(), false), cost.stockUpTo(day.buyAt(), true)));
            cost.add(day);
        }

        Deque<Move> moves = new ArrayDeque<>();
        BigDecimal stock = BigDecimal.ZERO;
        for (int i = days.size() - 1; i >= 0; i--) {
            Day day = days.get(i);
            StockLimits limits = thresholds.get(i);
            BigDecimal withdrawn =
                    limits.sellBelow().subtract(stock).max(BigDecimal.ZERO).min(day.mostOut());
            BigDecimal injected =
                    stock.subtract(limits.buyAbove()).max(BigDecimal.ZERO).min(day.mostIn());
            moves.addFirst(new Move(day.date(), injected, withdrawn, stock));
            stock = stock.add(withdrawn).subtract(injected);
        }
        return new TradingSchedule(List.copyOf(moves));
    }

    public TradingSchedule within(DayRange days) {
        return new TradingSchedule(
                moves.stream().filter(move -> days.contains(move.day())).toList());
    }

    public BigDecimal injected() {
        return sum(Move::injected);
    }

    public BigDecimal withdrawn() {
        return sum(Move::withdrawn);
    }

    public BigDecimal closingStock() {
        return Decimals.withoutTrailingZeros(Lists.last(moves).stock());
    }

    private BigDecimal sum(Function<Move, BigDecimal> quantity) {
        return Decimals.withoutTrailingZeros(moves.stream().map(quantity).reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    /** The stocks that can be reached, from the lowest up, as the MWh that are available at each marginal price. */
    private static final class StockCost {
        private final NavigableMap<BigDecimal, BigDecimal> quantityByPrice = new TreeMap<>();
        private BigDecimal lowest;
        private BigDecimal highest;

        StockCost(BigDecimal opening) {
            lowest = opening;
            highest = opening;
        }

        BigDecimal stockUpTo(BigDecimal price, boolean inclusive) {
            return quantityByPrice.headMap(price, inclusive).values().stream().reduce(lowest, BigDecimal::add);
        }

        void add(Day day) {
            quantityByPrice.merge(day.sellAt(), day.mostOut(), BigDecimal::add);
            quantityByPrice.merge(day.buyAt(), day.mostIn(), BigDecimal::add);
            lowest = lowest.subtract(day.mostOut());
            highest = highest.add(day.mostIn());

            removeFirst(quantityByPrice, lowest.negate());
            removeFirst(quantityByPrice.descendingMap(), highest.subtract(day.volume()));
            lowest = lowest.max(BigDecimal.ZERO);
            highest = highest.min(day.volume());
        }

        private static void removeFirst(NavigableMap<BigDecimal, BigDecimal> quantities, BigDecimal amount) {
            BigDecimal left = amount;
            while (left.signum() > 0) {
                Map.Entry<BigDecimal, BigDecimal> first = quantities.pollFirstEntry();
                left = left.subtract(first.getValue());
                if (left.signum() < 0) {
                    quantities.put(first.getKey(), left.negate());
                }
            }
        }
    }
}

package pl.tariffworkbench.analysis.value;

import static pl.tariffworkbench.analysis.value.StorageValueFields.INJECTION_COST;
import static pl.tariffworkbench.analysis.value.StorageValueFields.PRICE;
import static pl.tariffworkbench.analysis.value.StorageValueFields.PRICES;
import static pl.tariffworkbench.analysis.value.StorageValueFields.PRICE_FROM;
import static pl.tariffworkbench.analysis.value.StorageValueFields.WITHDRAWAL_COST;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import pl.tariffworkbench.domain.calculation.Input;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.input.Inputs;

/**
 * Gas prices, each holding from its day until the next one's, and what it costs to move a MWh in and out.
 *
 * @param byDay in zł/MWh
 */
public record TradingPricesAndCosts(NavigableMap<LocalDate, Input> byDay, Term injectionCost, Term withdrawalCost) {

    /** The days over which one price holds. */
    public record Period(DayRange days, Input price) {}

    /** Reads the prices and costs among some inputs. Refused unless a price holds on the first day. */
    public static TradingPricesAndCosts read(Inputs inputs, LocalDate firstDay) {
        NavigableMap<LocalDate, Input> byDay = new TreeMap<>();
        for (Inputs row : inputs.get(PRICES)) {
            LocalDate day = row.get(PRICE_FROM);
            if (byDay.put(day, row.get(PRICE)) != null) {
                throw row.refusal(PRICE_FROM, "", "value.refusal.sameDay", day);
            }
        }
        if (byDay.firstKey().isAfter(firstDay)) {
            throw inputs.refusal(PRICES, "", "value.refusal.noFirstPrice", firstDay, byDay.firstKey());
        }
        return new TradingPricesAndCosts(byDay, inputs.get(INJECTION_COST), inputs.get(WITHDRAWAL_COST));
    }

    /** The days, cut wherever the price changes. */
    public List<Period> periodsIn(DayRange days) {
        List<Period> periods = new ArrayList<>();
        byDay.forEach((from, price) -> {
            LocalDate next = byDay.higherKey(from);
            LocalDate to = next == null ? LocalDate.MAX : next.minusDays(1);
            new DayRange(from, to).overlap(days).ifPresent(part -> periods.add(new Period(part, price)));
        });
        return periods;
    }

    Term buyingAt(Input price) {
        return price.plus(injectionCost);
    }

    Term sellingAt(Input price) {
        return price.minus(withdrawalCost);
    }
}

package pl.tariffworkbench.domain.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.calculation.DayAndHourCounts;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.value.Money;

/** The values of a rule's {@link QuantityForFormulas}s for one item. */
public final class QuantityValuesForFormulas {

    /** An amount with the days that it is for. They are null for a fee that has no date. */
    private record Portion(@Nullable DayRange days, Term amount) {}

    private final Map<String, Function<Figures, Term>> constants = new HashMap<>();
    private final Map<String, List<Portion>> portions = new HashMap<>();
    private final List<Portion> fees = new ArrayList<>();
    private boolean betweenReadings;

    /**
     * Sets a quantity that is the same in every billing period, such as a capacity. It is worked out only if a formula
     * uses it.
     */
    public void constant(String symbol, Function<Figures, Term> quantity) {
        constants.put(symbol, quantity);
    }

    /** Adds an amount for some of the item's days, such as the gas taken. A billing period gets its share by days. */
    public void taken(String symbol, DayRange days, Term amount) {
        portions.computeIfAbsent(symbol, unused -> new ArrayList<>()).add(new Portion(days, amount));
    }

    /** Adds the unrounded amount of one of the rule's own lines, for FEES(). */
    public void fee(@Nullable DayRange period, Term amount) {
        fees.add(new Portion(period, amount.rounded(Money.PLACES)));
    }

    /** Makes the whole item one billing period, with monthly fees for the months that begin in it. */
    public void billBetweenReadings() {
        betweenReadings = true;
    }

    boolean isBetweenReadings() {
        return betweenReadings;
    }

    boolean isTaken(String symbol) {
        return portions.containsKey(symbol);
    }

    /** Empty if the rule gave no such value for this item. */
    Optional<Term> in(String symbol, @Nullable DayRange period, Figures tariff) {
        return Optional.ofNullable(constants.get(symbol))
                .map(constant -> constant.apply(tariff))
                .or(() -> Optional.ofNullable(portions.get(symbol)).map(all -> sumIn(all, period)));
    }

    Term feesIn(@Nullable DayRange period) {
        return sumIn(fees, period);
    }

    private static Term sumIn(List<Portion> all, @Nullable DayRange period) {
        List<Term> shares = new ArrayList<>();
        for (Portion portion : all) {
            DayRange days = portion.days();
            if (days == null || period == null) {
                shares.add(portion.amount());
            } else {
                days.overlap(period)
                        .ifPresent(part -> shares.add(DayAndHourCounts.byDays(portion.amount(), part, days)));
            }
        }
        return Term.sum(shares);
    }
}

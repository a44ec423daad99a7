package pl.tariffworkbench.analysis.summary;

import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import pl.tariffworkbench.analysis.MonthlyCosts;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;

/**
 * Sums a case's net amounts by month, rule or tariff group. Items that are refused, or have no amounts, are left out.
 */
public enum CaseTotalsGrouping implements CodedEnum {
    MONTH,
    RULE,
    GROUP;

    /**
     * The net sum of one month, rule or group.
     *
     * @param key a month as {@code 2018-11}, a rule's id or a group's name; empty for what has none
     * @param items how many items have a line in it
     */
    public record Sum(String key, int items, Money net) {

        private Sum plus(Sum other) {
            return new Sum(key, items + other.items, net.plus(other.net));
        }
    }

    public Message label() {
        return Message.of("case.totals.by." + code());
    }

    /**
     * The sums: months in calendar order, and rules or groups from the largest down. The sum with no key comes last.
     */
    public List<Sum> of(SettledItemSummaries summaries) {
        return sorted(
                this == MONTH
                        ? byMonth(summaries, (period, amount) -> Map.of(period.firstMonth(), amount))
                        : byItem(summaries));
    }

    private List<Sum> sorted(Collection<Sum> sums) {
        Comparator<Sum> order = this == MONTH
                ? Comparator.comparing(Sum::key)
                : Comparator.comparing(Sum::net).reversed().thenComparing(Sum::key);
        return sums.stream()
                .sorted(Comparator.comparing((Sum sum) -> sum.key().isEmpty()).thenComparing(order))
                .toList();
    }

    /** For a chart: as {@link #MONTH}, but a line that covers several months is shared among them by gas days. */
    public static List<Sum> spreadOverMonths(SettledItemSummaries summaries) {
        return MONTH.sorted(byMonth(summaries, MonthlyCosts::sharesOf));
    }

    private Collection<Sum> byItem(SettledItemSummaries summaries) {
        Map<String, Sum> sums = new HashMap<>();
        for (SummarisedItem entry : summaries.entries()) {
            SettledItemSummary summary = entry.summary();
            if (!summary.amounts().isEmpty()) {
                String key = this == RULE ? entry.item().rule().strip().toLowerCase(Locale.ROOT) : summary.group();
                sums.merge(key, new Sum(key, 1, summary.net()), Sum::plus);
            }
        }
        return sums.values();
    }

    /** The function shares a dated amount among months. Amounts with no date are summed under the empty key. */
    private static Collection<Sum> byMonth(
            SettledItemSummaries summaries, BiFunction<DayRange, Money, Map<YearMonth, Money>> sharesOf) {
        Map<YearMonth, String> keys = new HashMap<>();
        Map<String, Sum> sums = new HashMap<>();
        Set<String> ofItem = new HashSet<>();
        BiConsumer<String, Money> add =
                (key, value) -> sums.merge(key, new Sum(key, ofItem.add(key) ? 1 : 0, value), Sum::plus);
        for (SummarisedItem entry : summaries.entries()) {
            ofItem.clear();
            for (SettledItemSummary.Amount amount : entry.summary().amounts()) {
                if (amount.period() == null) {
                    add.accept("", amount.value());
                } else {
                    sharesOf.apply(amount.period(), amount.value())
                            .forEach((month, share) ->
                                    add.accept(keys.computeIfAbsent(month, YearMonth::toString), share));
                }
            }
        }
        return sums.values();
    }
}

package pl.tariffworkbench.analysis.ledger;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.domain.value.Coded;

/** Ways to sum a case. Items that are refused, or have no amounts, count in none of them. */
public enum CaseBreakdown implements Coded {
    MONTH,
    RULE,
    GROUP;

    /**
     * One sum.
     *
     * @param key a month as {@code 2018-11}, a rule's id or a group's name; empty for what has none
     * @param items how many items have a line in it
     */
    public record Sum(String key, int items, BigDecimal net) {

        private Sum plus(Sum other) {
            return new Sum(key, items + other.items, net.add(other.net));
        }
    }

    /** Months in order, anything else from the largest sum down. What has no key comes last. */
    public List<Sum> of(Ledger ledger) {
        Comparator<Sum> order = this == MONTH
                ? Comparator.comparing(Sum::key)
                : Comparator.comparing(Sum::net).reversed().thenComparing(Sum::key);
        return (this == MONTH ? byMonth(ledger) : byItem(ledger))
                .stream()
                        .sorted(Comparator.comparing((Sum sum) -> sum.key().isEmpty())
                                .thenComparing(order))
                        .toList();
    }

    private Collection<Sum> byItem(Ledger ledger) {
        Map<String, Sum> sums = new HashMap<>();
        for (LedgerEntry entry : ledger.entries()) {
            ItemSummary summary = entry.summary();
            if (!summary.amounts().isEmpty()) {
                String key = this == RULE ? entry.item().rule().strip().toLowerCase(Locale.ROOT) : summary.group();
                sums.merge(key, new Sum(key, 1, summary.net()), Sum::plus);
            }
        }
        return sums.values();
    }

    private static Collection<Sum> byMonth(Ledger ledger) {
        Map<Optional<YearMonth>, String> keys = new HashMap<>();
        Map<String, Sum> sums = new HashMap<>();
        Set<String> ofItem = new HashSet<>();
        for (LedgerEntry entry : ledger.entries()) {
            ofItem.clear();
            for (ItemSummary.Amount amount : entry.summary().amounts()) {
                String key = keys.computeIfAbsent(
                        Optional.ofNullable(amount.month()),
                        month -> month.map(YearMonth::toString).orElse(""));
                sums.merge(key, new Sum(key, ofItem.add(key) ? 1 : 0, amount.value()), Sum::plus);
            }
        }
        return sums.values();
    }
}

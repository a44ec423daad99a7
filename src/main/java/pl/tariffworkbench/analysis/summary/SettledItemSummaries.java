package pl.tariffworkbench.analysis.summary;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.ExpectedOutcome;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Totals;
import pl.tariffworkbench.domain.cases.Vat;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Value;

/** The summaries of the items of a case. It is immutable; each update prices only the items that it has not seen. */
public final class SettledItemSummaries {

    private static final int BATCH = 500;

    private final Calculator calculator;
    private final List<SummarisedItem> entries;

    /**
     * Keyed by identity: an edit keeps the same inputs object unless it changes them, and this spares hashing 100 000
     * of them.
     */
    private final IdentityHashMap<Value.Entries, SummarisedItem> byInputs;

    private SettledItemSummaries(Calculator calculator, List<SummarisedItem> entries) {
        this.calculator = calculator;
        this.entries = List.copyOf(entries);
        this.byInputs = new IdentityHashMap<>(entries.size());
        entries.forEach(entry -> byInputs.put(entry.item().inputs(), entry));
    }

    public static SettledItemSummaries empty(Calculator calculator) {
        return new SettledItemSummaries(calculator, List.of());
    }

    public List<SummarisedItem> entries() {
        return entries;
    }

    public Calculator calculator() {
        return calculator;
    }

    /** These summaries, or none if the tariffs are no longer those that priced them. */
    public SettledItemSummaries under(Calculator current) {
        return current.equals(calculator) ? this : empty(current);
    }

    /** The items that an update would have to price. */
    public List<Item> unpriced(List<Item> items) {
        return items.stream().filter(item -> known(item).isEmpty()).toList();
    }

    public SettledItemSummaries updated(List<Item> items, Progress progress) {
        List<SummarisedItem> result = new ArrayList<>(items.size());
        for (int start = 0; start < items.size(); start += BATCH) {
            progress.reached(start, items.size());
            result.addAll(IntStream.range(start, Math.min(start + BATCH, items.size()))
                    .parallel()
                    .mapToObj(position -> entry(position, items.get(position)))
                    .toList());
        }
        return new SettledItemSummaries(calculator, result);
    }

    public static Money netOf(List<SummarisedItem> some) {
        return Money.sum(some, entry -> entry.summary().net());
    }

    public Totals totals(Vat vat) {
        Totals totals = Totals.none(vat);
        for (SummarisedItem entry : entries) {
            for (SettledItemSummary.Amount amount : entry.summary().amounts()) {
                totals = totals.plus(vat.percentFor(entry.item(), amount.lastDay()), amount.value());
            }
        }
        return totals;
    }

    private SummarisedItem entry(int position, Item item) {
        return new SummarisedItem(
                position, item, known(item).orElseGet(() -> SettledItemSummary.of(pricedPart(item), calculator)));
    }

    private Optional<SettledItemSummary> known(Item item) {
        return Optional.ofNullable(byInputs.get(item.inputs()))
                .filter(entry ->
                        entry.item().equals(item) || pricedPart(entry.item()).equals(pricedPart(item)))
                .map(SummarisedItem::summary);
    }

    /** The item without its id and its invoiced amount, on which a summary does not depend. */
    private static Item pricedPart(Item item) {
        ExpectedOutcome expect = item.expect();
        if (expect == null || (expect.results().byName().isEmpty() && !expect.refused())) {
            return item.withId("").withExpect(null);
        }
        return item.withId("").withExpect(new ExpectedOutcome(null, expect.results(), expect.refused()));
    }
}

package pl.tariffworkbench.analysis.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.repricing.RepriceableItem;
import pl.tariffworkbench.analysis.repricing.RepriceableItem.Price;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.RefusalException;

/**
 * Splits one item's change among the steps of the waterfall. A step's share is the net at the stage after it less the
 * net at the stage before, both in whole groszes, so the shares add up to the change with nothing left over.
 *
 * <p>Most steps do not affect the item, so it is priced only around the figures in its formulas. Any other figure that
 * affects it, such as the limit of a band, is found by bisection.
 */
final class WaterfallAttribution {

    private final RepriceableItem item;
    private final WaterfallSteps waterfall;
    private final NavigableSet<Integer> inFormulas = new TreeSet<>();
    private final Map<Integer, Optional<Money>> netAtStage = new HashMap<>();
    private final Map<Integer, Money> shares = new HashMap<>();

    private WaterfallAttribution(RepriceableItem item, WaterfallSteps waterfall) {
        this.item = item;
        this.waterfall = waterfall;
        waterfall.formulaSteps().forEach(inFormulas::add);
    }

    /** The shares other than zero, by step. */
    static Map<Integer, Money> shares(RepriceableItem item, WaterfallSteps waterfall, Price before, Price after) {
        WaterfallAttribution attribution = new WaterfallAttribution(item, waterfall);
        attribution.recordPrice(0, before);
        attribution.recordPrice(waterfall.count(), after);
        attribution.split(0, waterfall.count());
        return attribution.shares;
    }

    private void recordPrice(int stage, Price price) {
        netAtStage.put(stage, Optional.of(price.net()));
        price.settled()
                .figuresInLines()
                .forEach(figure -> waterfall.stepOf(figure.address()).ifPresent(inFormulas::add));
    }

    /** Splits the change between two stages among their steps. The item must have a price at both. */
    private void split(int low, int high) {
        Money change = net(high).orElseThrow().minus(net(low).orElseThrow());
        Set<Integer> candidates = inFormulas.subSet(low, high);
        if (change.signum() == 0 && candidates.isEmpty()) {
            return;
        }
        Optional<Integer> middle = stageBetween(low, high, candidates);
        if (middle.isPresent()) {
            split(low, middle.get());
            split(middle.get(), high);
        } else if (change.signum() != 0) {
            shares.merge(high == low + 1 ? low : waterfall.together(), change, Money::plus);
        }
    }

    /** A stage that prices the item. Partly changed figures may contradict each other, as two bands' limits can. */
    private Optional<Integer> stageBetween(int low, int high, Set<Integer> candidates) {
        List<Integer> likeliest = new ArrayList<>();
        candidates.forEach(step -> likeliest.addAll(List.of(step, step + 1)));
        likeliest.add((low + high) / 2);
        return Stream.concat(likeliest.stream(), IntStream.range(low, high).boxed())
                .filter(stage -> stage > low && stage < high && net(stage).isPresent())
                .findFirst();
    }

    private Optional<Money> net(int stage) {
        return netAtStage.computeIfAbsent(
                stage,
                missing -> RefusalException.attempt(
                        () -> item.under(waterfall.stage(stage)).net()));
    }
}

package pl.tariffworkbench.analysis.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.repricing.ParallelBatches;
import pl.tariffworkbench.analysis.repricing.Repricer;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Progress;

/** Prices items under two versions, in parallel. It keeps no workings, so it can handle very many. */
final class PortfolioImpactCalculation {

    private final WaterfallSteps waterfall;
    private final List<ItemImpact> items = new ArrayList<>();
    private final Map<Integer, WaterfallStep> steps = new TreeMap<>();
    private final Set<Message> assumptions = new LinkedHashSet<>();

    private PortfolioImpactCalculation(WaterfallSteps waterfall) {
        this.waterfall = waterfall;
    }

    static PortfolioImpact of(
            ComparedPortfolio compared, VersionComparison comparison, Repricer repricer, Progress progress) {
        PortfolioImpactCalculation calculation = new PortfolioImpactCalculation(new WaterfallSteps(comparison));
        ParallelBatches.map(
                compared.items(),
                item -> new ItemImpactCalculation(item, compared.nameOf(item), comparison)
                        .reprice(repricer, calculation.waterfall),
                calculation::add,
                progress);
        return calculation.finish(compared);
    }

    private void add(ItemImpactCalculation.Repriced repriced) {
        items.add(repriced.impact());
        assumptions.addAll(repriced.assumptions());
        repriced.shares()
                .forEach((index, share) -> steps.put(
                        index, steps.getOrDefault(index, waterfall.step(index)).plus(share, 1)));
    }

    private PortfolioImpact finish(ComparedPortfolio compared) {
        items.sort(Comparator.comparing(ItemImpact::result)
                .thenComparing(item -> item.change().orElse(Money.ZERO).abs(), Comparator.reverseOrder()));
        return new PortfolioImpact(
                compared.title(),
                compared.examples(),
                total(ItemImpact::before),
                total(ItemImpact::after),
                List.copyOf(items),
                List.copyOf(steps.values()),
                List.copyOf(assumptions));
    }

    private Money total(Function<ItemImpact, @Nullable Money> side) {
        return Money.sum(items, item -> item.change().isPresent() ? requireNonNull(side.apply(item)) : Money.ZERO);
    }
}

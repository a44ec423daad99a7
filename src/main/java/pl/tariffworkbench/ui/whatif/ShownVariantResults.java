package pl.tariffworkbench.ui.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.whatif.PricedVariant;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.analysis.whatif.WhatIfVariant;
import pl.tariffworkbench.domain.value.Message;

/**
 * The results that the screen shows for the baseline and each scenario.
 *
 * @param latest the results of the current inputs
 * @param shown the same, but with the last good result in place of one that an edit has made refused
 */
record ShownVariantResults(List<PricedVariant> latest, List<PricedVariant> shown) {
    static final ShownVariantResults NONE = new ShownVariantResults(List.of(), List.of());

    static ShownVariantResults of(List<PricedVariant> latest, List<PricedVariant> before) {
        List<PricedVariant> shown = new ArrayList<>(latest);
        for (int index = 0; index < Math.min(latest.size(), before.size()); index++) {
            if (latest.get(index).refusal().isPresent()
                    && before.get(index).refusal().isEmpty()) {
                WhatIfVariant good = before.get(index).variant();
                WhatIfVariant renamed = new WhatIfVariant(latest.get(index).name(), good.item(), good.overrides());
                shown.set(index, new PricedVariant(renamed, before.get(index).outcome()));
            }
        }
        return new ShownVariantResults(latest, shown);
    }

    boolean isStale(int index) {
        return latest.get(index).refusal().isPresent()
                && shown.get(index).refusal().isEmpty();
    }

    /** The refusal of the preferred variant, or else of the first refused one. */
    Optional<Message> warning(int preferred) {
        return IntStream.concat(IntStream.of(preferred), IntStream.range(0, latest.size()))
                .boxed()
                .flatMap(variant -> latest.get(variant).refusal().stream()
                        .map(refusal -> Message.of(
                                isStale(variant) ? "what-if.stale.refused" : "study.refused",
                                latest.get(variant).name(),
                                refusal.cited())))
                .findFirst();
    }

    ScenarioComparison comparison() {
        return new ScenarioComparison(shown);
    }

    Optional<PricedVariant> shown(int index) {
        return index < shown.size() ? Optional.of(shown.get(index)) : Optional.empty();
    }
}

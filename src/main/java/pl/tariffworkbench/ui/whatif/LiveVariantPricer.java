package pl.tariffworkbench.ui.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.whatif.PricedVariant;
import pl.tariffworkbench.analysis.whatif.WhatIfVariant;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.ui.services.Jobs;
import pl.tariffworkbench.ui.services.LatestJob;

/** Prices an item's variants after each edit: only those that changed, and slow ones in the background. */
final class LiveVariantPricer {
    private final LatestJob background;
    private final ObjectProperty<ShownVariantResults> results = new SimpleObjectProperty<>(ShownVariantResults.NONE);
    private final BooleanProperty pending = new SimpleBooleanProperty();
    private List<PricedVariant> lastGood = List.of();
    private @Nullable Calculator pricedWith;

    LiveVariantPricer(Jobs jobs) {
        background = new LatestJob(jobs);
    }

    ObservableValue<ShownVariantResults> results() {
        return results;
    }

    /** True while the results are not yet those of the item. */
    ObservableBooleanValue pending() {
        return pending;
    }

    ObservableValue<Boolean> stopped() {
        return background.state().map(LatestJob.State.STOPPED::equals);
    }

    void stop() {
        background.cancel();
    }

    /** The last good result is shown for a refused variant only while the user goes on editing the same item. */
    void forgetLastGood() {
        lastGood = List.of();
    }

    @SuppressWarnings("ReferenceEquality") // Comparing whole libraries on each keystroke would be slow.
    void price(Item item, Calculator calculator) {
        List<WhatIfVariant> variants = WhatIfVariant.allOf(item);
        List<PricedVariant> known = calculator == pricedWith ? results.get().latest() : List.of();
        boolean slow = calculator.isSlow(item);
        if (!slow
                || variants.stream().allMatch(variant -> recall(variant, known).isPresent())) {
            background.cancel();
            show(price(variants, known, calculator, Progress.IGNORED), calculator);
            return;
        }

        pending.set(true);
        if (lastGood.isEmpty()) {
            results.set(ShownVariantResults.NONE);
        }
        background.startWhenFree(
                Message.of("what-if.job.pricing"),
                progress -> price(variants, known, calculator, progress),
                priced -> show(priced, calculator));
    }

    private void show(List<PricedVariant> latest, Calculator calculator) {
        ShownVariantResults fresh = ShownVariantResults.of(latest, lastGood);
        pricedWith = calculator;
        lastGood = fresh.shown();
        results.set(fresh);
        pending.set(false);
    }

    private static List<PricedVariant> price(
            List<WhatIfVariant> variants, List<PricedVariant> known, Calculator calculator, Progress progress) {
        List<PricedVariant> priced = new ArrayList<>();
        for (WhatIfVariant variant : variants) {
            progress.reached(priced.size(), variants.size());
            priced.add(recall(variant, priced)
                    .or(() -> recall(variant, known))
                    .orElseGet(() -> variant.price(calculator)));
        }
        return List.copyOf(priced);
    }

    private static Optional<PricedVariant> recall(WhatIfVariant variant, List<PricedVariant> known) {
        return known.stream()
                .filter(priced -> priced.variant().item().equals(variant.item())
                        && priced.variant().overrides().equals(variant.overrides()))
                .findFirst()
                .map(priced -> new PricedVariant(variant, priced.outcome()));
    }
}

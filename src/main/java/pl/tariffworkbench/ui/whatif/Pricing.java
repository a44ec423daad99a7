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
import pl.tariffworkbench.analysis.whatif.Priced;
import pl.tariffworkbench.analysis.whatif.Variant;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.ui.services.Jobs;

/** Keeps the results up with the item. Only variants that have changed are priced, and slow ones in the background. */
final class Pricing {
    private final OneAtATime background;
    private final ObjectProperty<Results> results = new SimpleObjectProperty<>(Results.NONE);
    private final BooleanProperty pending = new SimpleBooleanProperty();
    private List<Priced> lastGood = List.of();
    private @Nullable Calculator pricedWith;

    Pricing(Jobs jobs) {
        background = new OneAtATime(jobs);
    }

    ObservableValue<Results> results() {
        return results;
    }

    /** True while the results are not yet those of the item. */
    ObservableBooleanValue pending() {
        return pending;
    }

    void stop() {
        background.cancel();
    }

    /** A result may stand in for a refusal only while the user goes on editing the item that gave it. */
    void forgetLastGood() {
        lastGood = List.of();
    }

    @SuppressWarnings("ReferenceEquality") // Comparing whole libraries on each keystroke would be slow.
    void price(Item item, Calculator calculator) {
        List<Variant> variants = Variant.allOf(item);
        List<Priced> known = calculator == pricedWith ? results.get().latest() : List.of();
        boolean slow = calculator.isSlow(item);
        if (!slow
                || variants.stream().allMatch(variant -> recall(variant, known).isPresent())) {
            background.cancel();
            show(price(variants, known, calculator, Progress.IGNORED), calculator);
            return;
        }

        pending.set(true);
        if (lastGood.isEmpty()) {
            results.set(Results.NONE);
        }
        background.run(
                Message.of("what-if.job.pricing"),
                progress -> price(variants, known, calculator, progress),
                priced -> show(priced, calculator));
    }

    private void show(List<Priced> latest, Calculator calculator) {
        Results fresh = Results.of(latest, lastGood);
        pricedWith = calculator;
        lastGood = fresh.shown();
        results.set(fresh);
        pending.set(false);
    }

    private static List<Priced> price(
            List<Variant> variants, List<Priced> known, Calculator calculator, Progress progress) {
        List<Priced> priced = new ArrayList<>();
        for (Variant variant : variants) {
            progress.reached(priced.size(), variants.size());
            priced.add(recall(variant, priced)
                    .or(() -> recall(variant, known))
                    .orElseGet(() -> variant.price(calculator)));
        }
        return List.copyOf(priced);
    }

    private static Optional<Priced> recall(Variant variant, List<Priced> known) {
        return known.stream()
                .filter(priced -> priced.variant().item().equals(variant.item())
                        && priced.variant().overrides().equals(variant.overrides()))
                .findFirst()
                .map(priced -> new Priced(variant, priced.outcome()));
    }
}

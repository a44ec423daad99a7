package pl.tariffworkbench.ui.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.whatif.Priced;
import pl.tariffworkbench.analysis.whatif.SideBySide;
import pl.tariffworkbench.analysis.whatif.Variant;
import pl.tariffworkbench.domain.value.Message;

/**
 * What the screen shows of the baseline and each scenario.
 *
 * @param latest as they now stand
 * @param shown the same, but with the last good result in the place of one that typing has made refused
 */
record Results(List<Priced> latest, List<Priced> shown) {
    static final Results NONE = new Results(List.of(), List.of());

    static Results of(List<Priced> latest, List<Priced> before) {
        List<Priced> shown = new ArrayList<>(latest);
        for (int index = 0; index < Math.min(latest.size(), before.size()); index++) {
            if (latest.get(index).refusal().isPresent()
                    && before.get(index).refusal().isEmpty()) {
                Variant good = before.get(index).variant();
                Variant renamed = new Variant(latest.get(index).name(), good.item(), good.overrides());
                shown.set(index, new Priced(renamed, before.get(index).outcome()));
            }
        }
        return new Results(latest, shown);
    }

    boolean isStale(int index) {
        return latest.get(index).refusal().isPresent()
                && shown.get(index).refusal().isEmpty();
    }

    /** About one variant if it is refused, or else about the first that is. */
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

    SideBySide sideBySide() {
        return new SideBySide(shown);
    }

    Optional<Priced> shown(int index) {
        return index < shown.size() ? Optional.of(shown.get(index)) : Optional.empty();
    }
}

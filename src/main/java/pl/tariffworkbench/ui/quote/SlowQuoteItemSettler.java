package pl.tariffworkbench.ui.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.ui.services.Jobs;
import pl.tariffworkbench.ui.services.LatestJob;

/** Settles a quote's slow items in the background and caches the results, so that typing stays quick. */
final class SlowQuoteItemSettler {
    private final LatestJob job;
    private final Runnable whenSettled;
    private Map<Item, Settlement> settled = Map.of();
    private List<Item> wanted = List.of();
    private Optional<Calculator> wantedUnder = Optional.empty();

    SlowQuoteItemSettler(Jobs jobs, Runnable whenSettled) {
        this.job = new LatestJob(jobs);
        this.whenSettled = whenSettled;
    }

    /** Starts settling the slow items, unless they are settled or under way. */
    void prepare(List<Item> items, Calculator calculator) {
        List<Item> slow = items.stream().filter(calculator::isSlow).distinct().toList();
        boolean sameVersions = wantedUnder.filter(calculator::equals).isPresent();
        if (slow.equals(wanted) && sameVersions && job.state().getValue() != LatestJob.State.STOPPED) {
            return;
        }
        job.cancel();
        wanted = slow;
        wantedUnder = Optional.of(calculator);
        settled = sameVersions ? settled : Map.of();
        Map<Item, Settlement> known = settled;
        if (!known.keySet().containsAll(slow)) {
            job.start(Message.of("need.searching"), progress -> settleAll(slow, known, calculator, progress), all -> {
                settled = all;
                whenSettled.run();
            });
        }
    }

    /** Empty for a slow item that is not settled yet. */
    Optional<Settlement> settle(Item item, Calculator calculator) {
        return calculator.isSlow(item) ? Optional.ofNullable(settled.get(item)) : Optional.of(calculator.settle(item));
    }

    private static Map<Item, Settlement> settleAll(
            List<Item> items, Map<Item, Settlement> known, Calculator calculator, Progress progress) {
        Map<Item, Settlement> all = new HashMap<>();
        for (Item item : items) {
            progress.reached(all.size(), items.size());
            all.put(item, known.containsKey(item) ? known.get(item) : calculator.settle(item));
        }
        return all;
    }
}

package pl.tariffworkbench.analysis.repricing;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import pl.tariffworkbench.domain.value.Progress;

/** Processes a long list in parallel, a batch at a time, so that only a few workings are in memory at once. */
public final class ParallelBatches {
    private static final int SIZE = 100;

    private ParallelBatches() {}

    /** The results reach the collector in the list's order, on the calling thread. */
    public static <T, R> void map(List<T> all, Function<T, R> work, Consumer<R> collector, Progress progress) {
        for (int done = 0; done < all.size(); done += SIZE) {
            progress.reached(done, all.size());
            all.subList(done, Math.min(done + SIZE, all.size())).parallelStream()
                    .map(work)
                    .toList()
                    .forEach(collector);
        }
    }
}

package pl.tariffworkbench.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** Repeated measurements of one thing. */
final class Timings {

    private final List<Long> nanos = new ArrayList<>();

    /** Times the work, and hands its result on so that it can be checked. */
    <T> T time(Callable<T> work) throws Exception {
        long start = System.nanoTime();
        T result = work.call();
        add(System.nanoTime() - start);
        return result;
    }

    void add(long elapsedNanos) {
        nanos.add(elapsedNanos);
    }

    double medianMillis() {
        return percentileMillis(50);
    }

    /** By nearest rank. */
    double percentileMillis(int percent) {
        List<Long> sorted = nanos.stream().sorted().toList();
        return sorted.get((int) Math.ceil(percent / 100.0 * sorted.size()) - 1) / 1e6;
    }
}

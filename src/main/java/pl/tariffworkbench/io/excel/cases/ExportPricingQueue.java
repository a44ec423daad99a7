package pl.tariffworkbench.io.excel.cases;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.text.Texts;

/** Prices and describes items on other threads, a little ahead of the one that writes them. */
final class ExportPricingQueue implements Iterator<ItemToExport>, AutoCloseable {

    private static final int MOST_AHEAD = 128;

    /** More than these would only wait for the writer. */
    private static final int THREADS = Math.min(3, Runtime.getRuntime().availableProcessors());

    private final List<Item> items;
    private final Calculator calculator;
    private final Texts texts;
    private final Progress progress;
    private final Queue<Future<ItemToExport>> ahead = new ArrayDeque<>();
    private final ExecutorService workers = Executors.newFixedThreadPool(THREADS, work -> {
        Thread thread = new Thread(work, "export-pricing");
        thread.setDaemon(true);
        return thread;
    });
    private int taken;

    ExportPricingQueue(List<Item> items, Calculator calculator, Texts texts, Progress progress) {
        this.items = items;
        this.calculator = calculator;
        this.texts = texts;
        this.progress = progress;
    }

    @Override
    public boolean hasNext() {
        return taken < items.size();
    }

    @Override
    public ItemToExport next() {
        // The queue is refilled only when half empty, so that the workers are not woken for each item.
        if (ahead.size() <= MOST_AHEAD / 2) {
            for (Item item : items.subList(taken + ahead.size(), Math.min(items.size(), taken + MOST_AHEAD))) {
                ahead.add(workers.submit(() -> ItemToExport.of(calculator.settle(item), calculator, texts)));
            }
        }
        ItemToExport next = await(ahead.remove());
        progress.reached(++taken, items.size());
        return next;
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }

    /** A failure is thrown as it is, so that running out of memory gets its own message. */
    private static ItemToExport await(Future<ItemToExport> item) {
        try {
            return item.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("An item could not be priced", e);
        }
    }
}

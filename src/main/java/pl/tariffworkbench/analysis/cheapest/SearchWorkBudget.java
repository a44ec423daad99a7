package pl.tariffworkbench.analysis.cheapest;

import java.util.function.LongConsumer;
import pl.tariffworkbench.domain.value.Progress;

/**
 * Limits a search's count of arithmetic operations. They are counted, not timed, so the same need gets the same answer
 * on any machine.
 */
final class SearchWorkBudget {
    private final long budget;
    private final LongConsumer onSpending;
    private long spent;

    SearchWorkBudget(long budget, Progress progress) {
        this.budget = budget;
        this.onSpending = operations -> progress.reached(Math.min(spent, budget), budget);
    }

    private SearchWorkBudget(SearchWorkBudget whole, long budget) {
        this.budget = budget;
        this.onSpending = whole::spend;
    }

    /**
     * Reports progress, which throws if the search was cancelled. Synchronized, since both sides of a branch are solved
     * in parallel.
     */
    synchronized void spend(long operations) {
        spent += operations;
        onSpending.accept(operations);
    }

    /** A smaller budget, whose spending counts against this one too. */
    SearchWorkBudget part(long smallerBudget) {
        return new SearchWorkBudget(this, smallerBudget);
    }

    synchronized boolean isSpent() {
        return spent >= budget;
    }
}

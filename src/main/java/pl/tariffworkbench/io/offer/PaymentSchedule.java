package pl.tariffworkbench.io.offer;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pl.tariffworkbench.analysis.MonthlyCosts;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Money;

/** An option's net amounts by the gas month in which they are charged. */
public final class PaymentSchedule {
    private final MonthlyCosts costs = new MonthlyCosts();
    private final Set<YearMonth> charged = new HashSet<>();
    private final List<Money> undated = new ArrayList<>();

    void add(Line line) {
        costs.add(line);
        line.month().ifPresentOrElse(charged::add, () -> undated.add(line.amount()));
    }

    Set<YearMonth> months() {
        return charged;
    }

    boolean hasUndated() {
        return !undated.isEmpty();
    }

    public MonthlyCosts costs() {
        return costs;
    }

    /** The sum of the charges that have no date. */
    public Money undated() {
        return Money.sum(undated);
    }
}

package pl.tariffworkbench.io.offer;

import java.time.YearMonth;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import pl.tariffworkbench.analysis.MonthlyCosts;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Money;

/** An option's net amounts by the gas month in which they are charged. */
public final class PaymentSchedule {
    private final MonthlyCosts costs = new MonthlyCosts();
    private final NavigableSet<YearMonth> charged = new TreeSet<>();
    private Optional<Money> undated = Optional.empty();

    void add(Line line) {
        costs.add(line);
        line.month().ifPresent(charged::add);
        if (line.period() == null) {
            undated = Optional.of(undated.orElse(Money.ZERO).plus(line.amount()));
        }
    }

    /** The months in which any of the options has a charge, in order. */
    public static List<YearMonth> monthsOf(List<OptionContents> options) {
        return options.stream()
                .flatMap(option -> option.schedule().charged.stream())
                .distinct()
                .sorted()
                .toList();
    }

    public MonthlyCosts costs() {
        return costs;
    }

    /** The sum of the charges that have no date; empty if there are none. */
    public Optional<Money> undated() {
        return undated;
    }
}

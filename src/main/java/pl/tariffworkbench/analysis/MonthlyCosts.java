package pl.tariffworkbench.analysis;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;

/** Sums of lines by gas month and component. A line counts in the month in which its period begins. */
public final class MonthlyCosts {

    private final Map<Message, Map<YearMonth, BigDecimal>> byComponent = new LinkedHashMap<>();
    private final NavigableSet<YearMonth> months = new TreeSet<>();

    public static MonthlyCosts of(List<Line> lines) {
        MonthlyCosts costs = new MonthlyCosts();
        lines.forEach(costs::add);
        return costs;
    }

    /** Counts a line in, unless it has no date. */
    public void add(Line line) {
        line.month().ifPresent(month -> {
            months.add(month);
            byComponent
                    .computeIfAbsent(line.component(), component -> new HashMap<>())
                    .merge(month, line.amount(), BigDecimal::add);
        });
    }

    /** From the first month with a line to the last, with any empty ones between. */
    public List<YearMonth> months() {
        if (months.isEmpty()) {
            return List.of();
        }
        return Stream.iterate(months.first(), month -> !month.isAfter(months.last()), month -> month.plusMonths(1))
                .toList();
    }

    public List<Message> components() {
        return List.copyOf(byComponent.keySet());
    }

    public BigDecimal amount(Message component, YearMonth month) {
        return byComponent.getOrDefault(component, Map.of()).getOrDefault(month, Money.ZERO);
    }

    public BigDecimal total(YearMonth month) {
        return byComponent.keySet().stream()
                .map(component -> amount(component, month))
                .reduce(Money.ZERO, BigDecimal::add);
    }
}

package pl.tariffworkbench.analysis;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Rational;

/** Sums of lines by gas month and component. */
public final class MonthlyCosts {

    private final Map<Message, Map<YearMonth, Money>> byComponent = new LinkedHashMap<>();
    private final NavigableSet<YearMonth> months = new TreeSet<>();

    /** For a chart: each line is {@linkplain #sharesOf shared} among the months that it covers. */
    public static MonthlyCosts spread(List<Line> lines) {
        MonthlyCosts costs = new MonthlyCosts();
        for (Line line : lines) {
            sharesOf(line).forEach((month, share) -> costs.add(line.component(), month, share));
        }
        return costs;
    }

    /** A line shared among its months by gas days, so that the shares add up to it. Empty for a line with no date. */
    public static Map<YearMonth, Money> sharesOf(Line line) {
        DayRange period = line.period();
        return period == null ? Map.of() : sharesOf(period, line.amount());
    }

    public static Map<YearMonth, Money> sharesOf(DayRange period, Money amount) {
        if (period.firstMonth().equals(YearMonth.from(period.to()))) {
            return Map.of(period.firstMonth(), amount);
        }

        // Each share is the difference of two rounded running sums, so no grosz is lost.
        Map<YearMonth, Money> shares = new LinkedHashMap<>();
        Money shared = Money.ZERO;
        int days = 0;
        for (DayRange part : period.byMonth()) {
            days += part.length();
            Money soFar =
                    Money.rounded(amount.exact().times(Rational.of(days)).dividedBy(Rational.of(period.length())));
            shares.put(part.firstMonth(), soFar.minus(shared));
            shared = soFar;
        }
        return shares;
    }

    /** Adds a line as it is billed: to the month in which its period begins. One with no date is left out. */
    public void add(Line line) {
        line.month().ifPresent(month -> add(line.component(), month, line.amount()));
    }

    private void add(Message component, YearMonth month, Money amount) {
        months.add(month);
        byComponent.computeIfAbsent(component, absent -> new HashMap<>()).merge(month, amount, Money::plus);
    }

    /**
     * A copy with at most so many components: the largest stay, and the others are summed under the label {@code rest}.
     */
    public MonthlyCosts limitedTo(int most, Message rest) {
        if (byComponent.size() <= most) {
            return this;
        }
        List<Message> bySize = components().stream()
                .sorted(Comparator.comparing(this::sizeOf).reversed())
                .toList();
        MonthlyCosts limited = new MonthlyCosts();
        for (Message component : bySize) {
            Message label = bySize.indexOf(component) < most - 1 ? component : rest;
            months.forEach(month -> limited.add(label, month, amount(component, month)));
        }
        return limited;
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

    public Money amount(Message component, YearMonth month) {
        return byComponent.getOrDefault(component, Map.of()).getOrDefault(month, Money.ZERO);
    }

    public Money total(YearMonth month) {
        return Money.sum(byComponent.keySet(), component -> amount(component, month));
    }

    private Money sizeOf(Message component) {
        return Money.sum(months, month -> amount(component, month).abs());
    }
}

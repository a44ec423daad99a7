package pl.tariffworkbench.analysis.goalseek;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.compare.BeforeAfter;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The result of a search for rates that earn a revenue.
 *
 * @param oldRevenue the net under the base version
 * @param solution empty where no rates keep the revenue at or under the target
 * @param obstacles the limits that prevent the target; none if it is met, or missed only through rounding
 * @param remarks how items were read, where that changes their amounts
 * @param leftOut each item that the base version does not price, with the reason
 */
public record RevenueGoalSeekResult(
        RevenueGoal goal,
        TariffVersion base,
        Money oldRevenue,
        Optional<Solution> solution,
        List<Message> obstacles,
        List<Message> remarks,
        List<Message> leftOut) {
    private static final int GAP_PLACES = 3;

    /** The draft with the new rates, and what it earns exactly. */
    public record Solution(TariffVersion draft, Money revenue, OldAndNewRevenueByRate byRate, List<ItemChange> items) {}

    /** One item's net under the old rates and the new. */
    public record ItemChange(Phrase name, Money before, Money after) {
        public BeforeAfter beforeAfter() {
            return BeforeAfter.of(before, after);
        }
    }

    public boolean isMet() {
        return solution.filter(found -> goal.isMetBy(found.revenue())).isPresent();
    }

    /** The result, then the obstacles, the comparison that the regulation requires, and the largest rise. */
    public List<Message> summary() {
        List<Message> sentences = new ArrayList<>();
        sentences.add(
                solution.map(this::verdict).orElse(Message.of("goal.verdict.none", Quantity.ofZloty(goal.revenue()))));
        sentences.addAll(obstacles);
        solution.ifPresent(found -> sentences.addAll(details(found)));
        sentences.addAll(remarks);
        if (!leftOut.isEmpty()) {
            sentences.add(Message.of("goal.leftOut", leftOut.size(), base.name()));
        }
        return sentences;
    }

    private List<Message> details(Solution found) {
        List<Message> sentences = new ArrayList<>();
        Message change = ComparisonWording.amountAndPercent(oldRevenue, found.revenue());
        sentences.add(Message.of("goal.test", base.name(), oldRevenue, found.revenue(), change));
        found.byRate()
                .fixedShares()
                .map(shares -> Message.of(
                        "goal.share",
                        Quantity.of(shares.before().round(1), Unit.PERCENT),
                        Quantity.of(shares.after().round(1), Unit.PERCENT)))
                .ifPresent(sentences::add);
        found.items().stream()
                .filter(item -> item.after().compareTo(item.before()) > 0
                        && item.before().signum() != 0)
                .max(Comparator.comparing(item -> item.beforeAfter().percent().orElseThrow()))
                .map(item -> Message.of(
                        "goal.largestRise",
                        item.name(),
                        ComparisonWording.amountAndPercent(item.before(), item.after())))
                .ifPresent(sentences::add);
        return sentences;
    }

    private Message verdict(Solution found) {
        Money gap = new Money(goal.revenue()).minus(found.revenue());
        if (gap.signum() == 0) {
            return Message.of("goal.verdict.exact", found.revenue());
        }
        Quantity percent = Quantity.of(
                gap.zloty().movePointRight(2).divide(goal.revenue(), GAP_PLACES, RoundingMode.UP), Unit.PERCENT);
        String missed = obstacles.isEmpty() ? "goal.verdict.rounding" : "goal.verdict.limited";
        String key = isMet() ? "goal.verdict.met" : missed;
        return Message.of(key, found.revenue(), gap, percent, Quantity.ofZloty(goal.revenue()));
    }
}

package pl.tariffworkbench.analysis.goalseek;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.analysis.compare.ComparedPortfolio;
import pl.tariffworkbench.analysis.repricing.ParallelBatches;
import pl.tariffworkbench.analysis.repricing.RateFigureClassifier;
import pl.tariffworkbench.analysis.repricing.RepriceableItem;
import pl.tariffworkbench.analysis.repricing.Repricer;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Quantity;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;

/**
 * Finds rates that earn a target revenue from a portfolio. It searches on linear estimates, prices the proposal
 * exactly, and searches again from there until the exact amounts satisfy the goal.
 */
public final class RevenueGoalSeek {
    private static final int MOST_ROUNDS = 10;
    private static final double GROSZ = 0.01;
    private static final int MOST_NAMED = 3;

    /** Proposed rates, as a version, with the bills priced exactly under it. */
    private record Attempt(EstimatedGoalSeekRates proposal, TariffVersion version, LinearRevenueEstimator estimator) {}

    /** An item under the old rates: its bill, or the reason why it has none. */
    private record PricedItem(
            Phrase name,
            @Nullable RepriceableItem item,
            LinearRevenueEstimator.@Nullable Bill bill,
            @Nullable Message problem,
            boolean switchesVersion) {}

    private final TariffVersion base;
    private final TariffVersion draft;
    private final RevenueGoal goal;
    private final GoalSeekBaseVersionRates baseRates;
    private final LinearRevenueEstimator old;
    private final List<RepriceableItem> items = new ArrayList<>();
    private final List<Phrase> names = new ArrayList<>();
    private final List<Phrase> switching = new ArrayList<>();
    private final List<Message> leftOut = new ArrayList<>();

    private RevenueGoalSeek(TariffVersion base, TariffVersion draft, RevenueGoal goal) {
        this.base = base;
        this.draft = draft;
        this.goal = goal;
        baseRates = new GoalSeekBaseVersionRates(base, goal.movable());
        old = new LinearRevenueEstimator(baseRates.original());
    }

    /** The draft is a copy of the base version, under the id and the name that the result should have. */
    public static RevenueGoalSeekResult solve(
            TariffVersion base,
            TariffVersion draft,
            RevenueGoal goal,
            ComparedPortfolio portfolio,
            Calculator calculator,
            Progress progress) {
        RevenueGoalSeek seek = new RevenueGoalSeek(base, draft, goal);
        Repricer repricer = new Repricer(List.of(base), portfolio.mapping(), calculator);
        Function<Item, PricedItem> price = item -> seek.priceAtOldRates(portfolio.nameOf(item), repricer.prepare(item));
        ParallelBatches.map(portfolio.items(), price, seek::add, progress);
        return seek.obstacle().map(reason -> seek.failure(List.of(reason))).orElseGet(() -> seek.search(progress));
    }

    /** The revenue under the base version's rates, from the items that it can price. */
    public static Money presentRevenue(
            TariffVersion base, ComparedPortfolio portfolio, Calculator calculator, Progress progress) {
        Repricer repricer = new Repricer(List.of(base), portfolio.mapping(), calculator);
        List<Money> nets = new ArrayList<>();
        ParallelBatches.map(
                portfolio.items(), item -> repricer.settle(item, base).outcome().net(), nets::add, progress);
        return Money.sum(nets);
    }

    private PricedItem priceAtOldRates(Phrase name, Repricer.Prepared prepared) {
        RepriceableItem item = prepared.ready();
        if (item == null) {
            return new PricedItem(name, null, null, prepared.reason(), false);
        }
        try {
            return new PricedItem(
                    name,
                    item,
                    LinearRevenueEstimator.billOf(item.under(base), baseRates),
                    null,
                    prepared.ignoresSwitch());
        } catch (RefusalException refused) {
            return new PricedItem(name, null, null, item.describe(refused.refusal(), base), false);
        }
    }

    private void add(PricedItem priced) {
        if (priced.item() == null || priced.bill() == null) {
            leftOut.add(Message.of("study.labelled", priced.name(), requireNonNull(priced.problem())));
        } else {
            items.add(priced.item());
            names.add(priced.name());
            old.add(priced.bill());
            if (priced.switchesVersion()) {
                switching.add(priced.name());
            }
        }
    }

    private Optional<Message> obstacle() {
        if (items.isEmpty()) {
            return Optional.of(Message.of("goal.obstacle.noItems", base.name()));
        }
        if (paidMovableRates().findAny().isEmpty()) {
            return Optional.of(Message.of("goal.obstacle.noRates"));
        }
        if (goal.fixedSharePercent() != null
                && paidMovableRates().mapToObj(baseRates::isVariable).distinct().count() < 2) {
            return Optional.of(Message.of("goal.obstacle.oneKind"));
        }
        return Optional.empty();
    }

    private IntStream paidMovableRates() {
        return IntStream.range(0, baseRates.size()).filter(rate -> baseRates.isMovable(rate) && old.slope(rate) > 0);
    }

    private RevenueGoalSeekResult search(Progress progress) {
        Attempt best = null;
        Attempt latest = null;
        double margin = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            LinearRevenueEstimator estimator = latest == null ? old : latest.estimator();
            EstimatedGoalSeekRates proposal = EstimatedGoalSeekRates.of(
                    goal, constraints(estimator, margin), goal.revenue().doubleValue() - margin);
            if (latest != null && proposal.rates().equals(latest.proposal().rates())) {
                break;
            }
            try {
                latest = price(proposal, progress);
            } catch (RefusalException refused) {
                return failure(List.of(refused.refusal().cited()));
            }
            if (!satisfiesGoal(latest.estimator())) {
                // Each line is rounded, which the estimates cannot foresee.
                margin = round == 0 ? 0 : Math.max(GROSZ, margin * 4);
            } else if (best == null
                    || latest.estimator().total().compareTo(best.estimator().total()) > 0) {
                best = latest;
            }
            if (best != null && goal.isMetBy(best.estimator().total())) {
                break;
            }
        }
        if (best == null) {
            List<Message> reasons = limitsHit(requireNonNull(latest).proposal());
            reasons.add(0, Message.of("goal.obstacle.tooLow", latest.estimator().total()));
            return failure(reasons);
        }
        return success(best);
    }

    /** Leaves a margin under each item's cap, but never so much that the old rates would break it. */
    private GoalSeekConstraints constraints(LinearRevenueEstimator estimator, double margin) {
        List<Double> headroom = new ArrayList<>();
        double[] original = LinearRevenueEstimator.numbers(baseRates.original());
        for (int item = 0; goal.capPercent() != null && item < items.size(); item++) {
            double room = roomUnderCap(item, estimator).doubleValue() - margin;
            headroom.add(Math.max(room, estimator.estimateChange(item, original)));
        }
        return new GoalSeekConstraints(baseRates, estimator, headroom);
    }

    private Attempt price(EstimatedGoalSeekRates proposal, Progress progress) {
        String target = String.format(Locale.ROOT, "%,.2f", goal.revenue()).replace(',', '\u00a0');
        BilingualText note = new BilingualText(
                "Goal seek for " + target + " zł", "Szukanie wyniku dla " + target.replace('.', ',') + " zł");
        TariffVersion version = baseRates.writeInto(draft, proposal.toArray(), note);
        return new Attempt(
                proposal, version, new LinearRevenueEstimator(items, version, baseRates, proposal.toArray(), progress));
    }

    private boolean satisfiesGoal(LinearRevenueEstimator estimator) {
        boolean withinCap = goal.capPercent() == null
                || IntStream.range(0, items.size())
                        .allMatch(item -> roomUnderCap(item, estimator).signum() >= 0);
        return withinCap && estimator.total().zloty().compareTo(goal.revenue()) <= 0;
    }

    /** How much more than its priced bill an item may pay. The goal must have a cap. */
    private BigDecimal roomUnderCap(int item, LinearRevenueEstimator estimator) {
        BigDecimal bill = old.net(item).zloty();
        BigDecimal allowedRise =
                bill.abs().multiply(requireNonNull(goal.capPercent())).movePointLeft(2);
        return bill.add(allowedRise).subtract(estimator.net(item).zloty());
    }

    private List<Message> limitsHit(EstimatedGoalSeekRates proposal) {
        List<Message> limits = new ArrayList<>();
        if (!proposal.cappedItems().isEmpty()) {
            limits.add(Message.of(
                    "goal.limit.cap",
                    Quantity.of(requireNonNull(goal.capPercent()), Unit.PERCENT),
                    firstFew(proposal.cappedItems().stream().map(names::get).toList())));
        }
        List<Phrase> tied = paidMovableRates()
                .boxed()
                .flatMap(rate -> baseRates.fixedRelativesOf(rate).stream())
                .distinct()
                .map(rate -> RateFigureClassifier.nameOf(base, baseRates.address(rate)))
                .toList();
        if (!tied.isEmpty()) {
            limits.add(Message.of("goal.limit.relation", firstFew(tied)));
        }
        if (goal.fixedSharePercent() != null) {
            limits.add(Message.of("goal.limit.share", Quantity.of(goal.fixedSharePercent(), Unit.PERCENT)));
        }
        return limits;
    }

    private static Message firstFew(List<Phrase> all) {
        return all.size() <= MOST_NAMED
                ? Message.of("core.itself", all)
                : Message.of("goal.andOthers", all.subList(0, MOST_NAMED), all.size() - MOST_NAMED);
    }

    private RevenueGoalSeekResult success(Attempt attempt) {
        LinearRevenueEstimator estimator = attempt.estimator();
        List<RevenueGoalSeekResult.ItemChange> bills = IntStream.range(0, items.size())
                .mapToObj(item ->
                        new RevenueGoalSeekResult.ItemChange(names.get(item), old.net(item), estimator.net(item)))
                .toList();
        OldAndNewRevenueByRate byRate = OldAndNewRevenueByRate.of(
                baseRates, base, old, attempt.proposal().toArray());
        boolean limited = !attempt.proposal().reached() && !goal.isMetBy(estimator.total());
        return result(
                Optional.of(new RevenueGoalSeekResult.Solution(attempt.version(), estimator.total(), byRate, bills)),
                limited ? limitsHit(attempt.proposal()) : List.of());
    }

    private RevenueGoalSeekResult failure(List<Message> obstacles) {
        return result(Optional.empty(), obstacles);
    }

    private RevenueGoalSeekResult result(Optional<RevenueGoalSeekResult.Solution> solution, List<Message> obstacles) {
        List<Message> remarks =
                switching.isEmpty() ? List.of() : List.of(Message.of("goal.switchIgnored", firstFew(switching)));
        return new RevenueGoalSeekResult(goal, base, old.total(), solution, obstacles, remarks, List.copyOf(leftOut));
    }
}

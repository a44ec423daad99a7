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
    private record Attempt(ProposedRates proposal, TariffVersion version, LinearRevenueEstimator model) {}

    /** An item under the old rates: its bill, or the reason why it has none. */
    private record Start(
            Phrase name,
            @Nullable RepriceableItem item,
            LinearRevenueEstimator.@Nullable Bill bill,
            @Nullable Message problem,
            boolean switchesVersion) {}

    private final TariffVersion base;
    private final TariffVersion draft;
    private final RevenueGoal goal;
    private final GoalSeekRates vector;
    private final LinearRevenueEstimator old;
    private final List<RepriceableItem> items = new ArrayList<>();
    private final List<Phrase> names = new ArrayList<>();
    private final List<Phrase> switching = new ArrayList<>();
    private final List<Message> leftOut = new ArrayList<>();

    private RevenueGoalSeek(TariffVersion base, TariffVersion draft, RevenueGoal goal) {
        this.base = base;
        this.draft = draft;
        this.goal = goal;
        vector = new GoalSeekRates(base, goal.movable());
        old = new LinearRevenueEstimator(vector.original());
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
        Function<Item, Start> start = item -> seek.start(portfolio.nameOf(item), repricer.prepare(item));
        ParallelBatches.map(portfolio.items(), start, seek::add, progress);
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

    private Start start(Phrase name, Repricer.Prepared prepared) {
        RepriceableItem item = prepared.ready();
        if (item == null) {
            return new Start(name, null, null, prepared.reason(), false);
        }
        try {
            return new Start(
                    name,
                    item,
                    LinearRevenueEstimator.billOf(item.under(base), vector),
                    null,
                    prepared.ignoresSwitch());
        } catch (RefusalException refused) {
            return new Start(name, null, null, item.describe(refused.refusal(), base), false);
        }
    }

    private void add(Start start) {
        if (start.item() == null || start.bill() == null) {
            leftOut.add(Message.of("study.labelled", start.name(), requireNonNull(start.problem())));
        } else {
            items.add(start.item());
            names.add(start.name());
            old.add(start.bill());
            if (start.switchesVersion()) {
                switching.add(start.name());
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
                && paidMovableRates().mapToObj(vector::isVariable).distinct().count() < 2) {
            return Optional.of(Message.of("goal.obstacle.oneKind"));
        }
        return Optional.empty();
    }

    private IntStream paidMovableRates() {
        return IntStream.range(0, vector.size()).filter(rate -> vector.isMovable(rate) && old.slope(rate) > 0);
    }

    private RevenueGoalSeekResult search(Progress progress) {
        Attempt best = null;
        Attempt latest = null;
        double margin = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            LinearRevenueEstimator model = latest == null ? old : latest.model();
            ProposedRates proposal =
                    ProposedRates.of(goal, limits(model, margin), goal.revenue().doubleValue() - margin);
            if (latest != null && proposal.rates().equals(latest.proposal().rates())) {
                break;
            }
            try {
                latest = price(proposal, progress);
            } catch (RefusalException refused) {
                return failure(List.of(refused.refusal().cited()));
            }
            if (!keepsToGoal(latest.model())) {
                // Each line is rounded, which the estimates cannot foresee.
                margin = round == 0 ? 0 : Math.max(GROSZ, margin * 4);
            } else if (best == null
                    || latest.model().total().compareTo(best.model().total()) > 0) {
                best = latest;
            }
            if (best != null && goal.isMetBy(best.model().total())) {
                break;
            }
        }
        if (best == null) {
            List<Message> reasons = limitsMet(requireNonNull(latest).proposal());
            reasons.add(0, Message.of("goal.obstacle.tooLow", latest.model().total()));
            return failure(reasons);
        }
        return success(best);
    }

    /** Leaves a margin under each item's cap, but never so much that the old rates would break it. */
    private GoalSeekConstraints limits(LinearRevenueEstimator model, double margin) {
        List<Double> headroom = new ArrayList<>();
        double[] original = LinearRevenueEstimator.numbers(vector.original());
        for (int item = 0; goal.capPercent() != null && item < items.size(); item++) {
            double room = roomUnderCap(item, model).doubleValue() - margin;
            headroom.add(Math.max(room, model.estimateChange(item, original)));
        }
        return new GoalSeekConstraints(vector, model, headroom);
    }

    private Attempt price(ProposedRates proposal, Progress progress) {
        String target = String.format(Locale.ROOT, "%,.2f", goal.revenue()).replace(',', '\u00a0');
        BilingualText note = new BilingualText(
                "Goal seek for " + target + " zł", "Szukanie wyniku dla " + target.replace('.', ',') + " zł");
        TariffVersion version = vector.writeInto(draft, proposal.toArray(), note);
        return new Attempt(
                proposal, version, new LinearRevenueEstimator(items, version, vector, proposal.toArray(), progress));
    }

    private boolean keepsToGoal(LinearRevenueEstimator model) {
        boolean keepsToCap = goal.capPercent() == null
                || IntStream.range(0, items.size())
                        .allMatch(item -> roomUnderCap(item, model).signum() >= 0);
        return keepsToCap && model.total().zloty().compareTo(goal.revenue()) <= 0;
    }

    /** How much more than its priced bill an item may pay. The goal must have a cap. */
    private BigDecimal roomUnderCap(int item, LinearRevenueEstimator model) {
        BigDecimal bill = old.net(item).zloty();
        BigDecimal allowedRise =
                bill.abs().multiply(requireNonNull(goal.capPercent())).movePointLeft(2);
        return bill.add(allowedRise).subtract(model.net(item).zloty());
    }

    private List<Message> limitsMet(ProposedRates proposal) {
        List<Message> limits = new ArrayList<>();
        if (!proposal.cappedItems().isEmpty()) {
            limits.add(Message.of(
                    "goal.limit.cap",
                    Quantity.of(requireNonNull(goal.capPercent()), Unit.PERCENT),
                    someOf(proposal.cappedItems().stream().map(names::get).toList())));
        }
        List<Phrase> tied = paidMovableRates()
                .boxed()
                .flatMap(rate -> vector.fixedRelativesOf(rate).stream())
                .distinct()
                .map(rate -> RateFigureClassifier.nameOf(base, vector.address(rate)))
                .toList();
        if (!tied.isEmpty()) {
            limits.add(Message.of("goal.limit.relation", someOf(tied)));
        }
        if (goal.fixedSharePercent() != null) {
            limits.add(Message.of("goal.limit.share", Quantity.of(goal.fixedSharePercent(), Unit.PERCENT)));
        }
        return limits;
    }

    private static Message someOf(List<Phrase> all) {
        return all.size() <= MOST_NAMED
                ? Message.of("core.itself", all)
                : Message.of("goal.andOthers", all.subList(0, MOST_NAMED), all.size() - MOST_NAMED);
    }

    private RevenueGoalSeekResult success(Attempt attempt) {
        LinearRevenueEstimator model = attempt.model();
        List<RevenueGoalSeekResult.ItemChange> bills = IntStream.range(0, items.size())
                .mapToObj(item -> new RevenueGoalSeekResult.ItemChange(names.get(item), old.net(item), model.net(item)))
                .toList();
        OldAndNewRevenueByRate check =
                OldAndNewRevenueByRate.of(vector, base, old, attempt.proposal().toArray());
        boolean limited = !attempt.proposal().reached() && !goal.isMetBy(model.total());
        return result(
                Optional.of(new RevenueGoalSeekResult.Solution(attempt.version(), model.total(), check, bills)),
                limited ? limitsMet(attempt.proposal()) : List.of());
    }

    private RevenueGoalSeekResult failure(List<Message> obstacles) {
        return result(Optional.empty(), obstacles);
    }

    private RevenueGoalSeekResult result(Optional<RevenueGoalSeekResult.Solution> solution, List<Message> obstacles) {
        List<Message> remarks =
                switching.isEmpty() ? List.of() : List.of(Message.of("goal.switchIgnored", someOf(switching)));
        return new RevenueGoalSeekResult(goal, base, old.total(), solution, obstacles, remarks, List.copyOf(leftOut));
    }
}

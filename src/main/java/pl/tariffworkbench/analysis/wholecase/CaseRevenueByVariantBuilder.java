package pl.tariffworkbench.analysis.wholecase;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.repricing.RepricingMappingQuestions;
import pl.tariffworkbench.analysis.repricing.SuccessorGroupFinder;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison.Row;
import pl.tariffworkbench.analysis.whatif.VariantRowSums;
import pl.tariffworkbench.analysis.whatif.WhatIfMeasure;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Refusal;

/** Builds a {@link CaseRevenueByVariant} by adding priced items one at a time. */
final class CaseRevenueByVariantBuilder {

    private final CaseVariantPricer pricer;
    private final List<Phrase> names;
    private final Map<RevenueBreakdownKind, VariantRowSums> sums = new EnumMap<>(RevenueBreakdownKind.class);
    private final Map<String, Phrase> groups = new HashMap<>();
    private final Map<String, TariffVersion> versions = new LinkedHashMap<>();
    private final List<ItemRevenueByVariant> items = new ArrayList<>();
    private final List<Message> leftOut = new ArrayList<>();
    private final Set<Message> assumptions = new LinkedHashSet<>();

    CaseRevenueByVariantBuilder(CaseVariantPricer pricer) {
        this.pricer = pricer;
        this.names = pricer.names();
        for (RevenueBreakdownKind breakdown : RevenueBreakdownKind.values()) {
            sums.put(breakdown, new VariantRowSums(names.size()));
        }
        pricer.versions().forEach(version -> versions.put(version.id(), version));
    }

    void add(CaseVariantPricer.Priced priced) {
        List<Settlement> settlements = priced.settlements();
        Settlement baseline = settlements.get(0);
        baseline.outcome().versions().forEach(version -> versions.putIfAbsent(version.id(), version));
        for (int variant = 0; variant < names.size(); variant++) {
            Optional<Refusal> refusal = settlements.get(variant).outcome().whyRefused();
            if (refusal.isPresent()) {
                String id = baseline.item().id();
                leftOut.add(Message.of(
                        "revenue.leftOut.item",
                        id,
                        names.get(variant),
                        refusal.get().cited()));
                return;
            }
        }
        if (settlements.stream()
                .allMatch(settlement -> settlement.outcome().lines().isEmpty())) {
            return;
        }
        Phrase group = groupOf(baseline);
        List<Money> nets = new ArrayList<>(names.size());
        for (Settlement settlement : settlements) {
            nets.add(addLines(nets.size(), group, settlement.outcome().lines()));
        }
        items.add(new ItemRevenueByVariant(baseline.item(), group, List.copyOf(nets)));
        assumptions.addAll(priced.assumptions());
    }

    CaseRevenueByVariant finish(RepricingMappingQuestions questions) {
        // An item that any variant refuses has been left out altogether.
        IntPredicate noneRefused = variant -> false;
        List<Money> totals = IntStream.range(0, names.size())
                .mapToObj(variant -> Money.sum(items, item -> item.net(variant)))
                .toList();
        Map<RevenueBreakdownKind, List<Row>> rows = new EnumMap<>(RevenueBreakdownKind.class);
        sums.forEach((breakdown, sum) -> rows.put(breakdown, inOrder(breakdown, sum.rows(noneRefused))));
        return new CaseRevenueByVariant(
                pricer,
                Row.ofAmounts(VariantRowSums.RowKey.undated(WhatIfMeasure.NET.label()), totals, noneRefused),
                rows,
                List.copyOf(items),
                IntStream.range(1, names.size())
                        .mapToObj(variant -> RevenueChangeHistogram.of(items, variant))
                        .toList(),
                List.copyOf(leftOut),
                List.copyOf(assumptions),
                List.copyOf(versions.values()),
                questions);
    }

    /** Adds the lines to each breakdown, and returns their sum. */
    private Money addLines(int variant, Phrase group, List<Line> lines) {
        Money net = Money.ZERO;
        for (Line line : lines) {
            Money amount = line.amount();
            net = net.plus(amount);
            sums.forEach((breakdown, sum) -> sum.add(breakdown.keyOf(group, line), variant, amount));
        }
        return net;
    }

    /** The item's group as the version spells it, so that "w-3.6" and "W-3.6" are one row. */
    private Phrase groupOf(Settlement baseline) {
        Function<String, Phrase> spelling = typed -> BilingualText.verbatim(baseline.outcome().versions().stream()
                .findFirst()
                .flatMap(version -> SuccessorGroupFinder.find(version, typed))
                .orElse(typed));
        return SuccessorGroupFinder.givenIn(baseline.item().inputs())
                .map(typed -> groups.computeIfAbsent(typed, spelling))
                .orElseGet(() -> pricer.calculator().titleOf(baseline.item()));
    }

    /** Months in order with the undated last, and anything else from the largest baseline down. */
    private static List<Row> inOrder(RevenueBreakdownKind breakdown, List<Row> rows) {
        Comparator<Row> byBaseline =
                Comparator.comparing(row -> row.entries().get(0).number().orElseThrow());
        return breakdown == RevenueBreakdownKind.MONTH
                ? rows
                : rows.stream().sorted(byBaseline.reversed()).toList();
    }
}

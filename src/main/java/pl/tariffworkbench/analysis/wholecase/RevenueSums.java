package pl.tariffworkbench.analysis.wholecase;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import pl.tariffworkbench.analysis.repricing.ItemMappingQuestions;
import pl.tariffworkbench.analysis.repricing.SuccessorGroupFinder;
import pl.tariffworkbench.analysis.whatif.ScenarioComparison;
import pl.tariffworkbench.analysis.whatif.WhatIfMeasure;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Money;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Refusal;

/** Adds up priced items, one at a time. */
final class RevenueSums {

    /** One row's amount under each variant. */
    private record Sum(Optional<YearMonth> month, List<Money> amounts) {}

    private final CaseVariants variants;
    private final List<Phrase> names;
    private final Map<RevenueBreakdown, Map<Phrase, Sum>> sums = new EnumMap<>(RevenueBreakdown.class);
    private final Map<String, Phrase> groups = new HashMap<>();
    private final Map<String, TariffVersion> versions = new LinkedHashMap<>();
    private final List<ItemRevenue> items = new ArrayList<>();
    private final List<Message> leftOut = new ArrayList<>();
    private final Set<Message> assumptions = new LinkedHashSet<>();

    RevenueSums(CaseVariants variants) {
        this.variants = variants;
        this.names = variants.names();
        variants.versions().forEach(version -> versions.put(version.id(), version));
    }

    void add(CaseVariants.Priced priced) {
        List<Settlement> settlements = priced.settlements();
        Settlement baseline = settlements.get(0);
        baseline.outcome().versions().forEach(version -> versions.putIfAbsent(version.id(), version));
        for (int variant = 0; variant < names.size(); variant++) {
            Optional<Refusal> refusal = settlements.get(variant).outcome().whyRefused();
            if (refusal.isPresent()) {
                leftOut.add(Message.of(
                        "revenue.leftOut.item",
                        baseline.item().id(),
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
        items.add(new ItemRevenue(baseline.item(), group, List.copyOf(nets)));
        assumptions.addAll(priced.assumptions());
    }

    CaseRevenue finish(ItemMappingQuestions questions) {
        List<Money> totals = IntStream.range(0, names.size())
                .mapToObj(variant -> Money.sum(items, item -> item.nets().get(variant)))
                .toList();
        Map<RevenueBreakdown, List<ScenarioComparison.Row>> rows = new EnumMap<>(RevenueBreakdown.class);
        Arrays.stream(RevenueBreakdown.values()).forEach(breakdown -> rows.put(breakdown, rowsOf(breakdown)));
        return new CaseRevenue(
                variants,
                row(WhatIfMeasure.NET.label(), Optional.empty(), totals),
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

    /** Returns their sum. */
    private Money addLines(int variant, Phrase group, List<Line> lines) {
        Money net = Money.ZERO;
        for (Line line : lines) {
            Money amount = line.amount();
            net = net.plus(amount);
            for (RevenueBreakdown breakdown : RevenueBreakdown.values()) {
                List<Money> amounts = sums.computeIfAbsent(breakdown, absent -> new LinkedHashMap<>())
                        .computeIfAbsent(breakdown.labelOf(group, line), label -> emptySum(breakdown, line))
                        .amounts();
                amounts.set(variant, amounts.get(variant).plus(amount));
            }
        }
        return net;
    }

    private Sum emptySum(RevenueBreakdown breakdown, Line line) {
        List<Money> zeros = new ArrayList<>(Collections.nCopies(names.size(), Money.ZERO));
        return new Sum(line.month().filter(month -> breakdown == RevenueBreakdown.MONTH), zeros);
    }

    /** As the version spells it, so that "w-3.6" and "W-3.6" are one row. */
    private Phrase groupOf(Settlement baseline) {
        return SuccessorGroupFinder.givenIn(baseline.item().inputs())
                .map(typed -> groups.computeIfAbsent(
                        typed,
                        absent -> BilingualText.verbatim(baseline.outcome().versions().stream()
                                .findFirst()
                                .flatMap(version -> SuccessorGroupFinder.find(version, typed))
                                .orElse(typed))))
                .orElseGet(() -> variants.calculator().titleOf(baseline.item()));
    }

    /** Months in order with the undated last, and anything else from the largest baseline down. */
    private List<ScenarioComparison.Row> rowsOf(RevenueBreakdown breakdown) {
        Comparator<Sum> order = breakdown == RevenueBreakdown.MONTH
                ? Comparator.comparing(sum -> sum.month().orElse(YearMonth.from(LocalDate.MAX)))
                : Comparator.comparing(sum -> sum.amounts().get(0), Comparator.reverseOrder());
        return sums.getOrDefault(breakdown, Map.of()).entrySet().stream()
                .sorted(Map.Entry.comparingByValue(order))
                .map(sum ->
                        row(sum.getKey(), sum.getValue().month(), sum.getValue().amounts()))
                .toList();
    }

    private static ScenarioComparison.Row row(Phrase label, Optional<YearMonth> month, List<Money> amounts) {
        return new ScenarioComparison.Row(
                label, month, amounts.stream().map(ScenarioComparison.Entry::of).toList());
    }
}

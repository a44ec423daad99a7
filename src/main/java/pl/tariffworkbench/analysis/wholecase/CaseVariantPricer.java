package pl.tariffworkbench.analysis.wholecase;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.compare.ComparisonWording;
import pl.tariffworkbench.analysis.whatif.FigureOverrideApplier;
import pl.tariffworkbench.analysis.whatif.OverridableFigures;
import pl.tariffworkbench.analysis.whatif.WhatIfVariant;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.CaseScenario;
import pl.tariffworkbench.domain.cases.FigureOverride;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.RepricingMapping;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;

/** Prices items under a case's baseline, which is variant 0, and under each of its scenarios. */
public final class CaseVariantPricer {
    private final List<CaseScenario> scenarios;
    private final List<CaseScenarioPricer> pricers;
    private final Calculator calculator;

    /** An item settled under every variant. If the baseline refuses it, all variants get that refusal. */
    record Priced(List<Settlement> settlements, List<Message> assumptions) {}

    public CaseVariantPricer(List<CaseScenario> scenarios, RepricingMapping mapping, Calculator calculator) {
        this.scenarios = scenarios;
        this.calculator = calculator;
        this.pricers = scenarios.stream()
                .map(scenario -> new CaseScenarioPricer(scenario, mapping, calculator))
                .toList();
    }

    public static List<Phrase> namesOf(List<CaseScenario> scenarios) {
        List<Phrase> names = new ArrayList<>(List.of(WhatIfVariant.BASELINE));
        scenarios.forEach(scenario -> names.add(WhatIfVariant.nameOf(names.size(), scenario.name())));
        return names;
    }

    public List<Phrase> names() {
        return namesOf(scenarios);
    }

    public Calculator calculator() {
        return calculator;
    }

    public List<Settlement> settle(Item item) {
        return price(item).settlements();
    }

    /** Describes a scenario's changes. The versions in use supply the figures' names. */
    public List<Message> changesOf(int variant, List<TariffVersion> inUse) {
        CaseScenario scenario = scenarios.get(variant - 1);
        List<Message> changes = new ArrayList<>();
        Optional<Phrase> version = pricers.get(variant - 1).version().map(ComparisonWording::name);
        version.ifPresent(name -> changes.add(Message.of("study.labelled", Message.of("revenue.version"), name)));
        addPercent(changes, "revenue.rates", scenario.ratesPercent());
        addPercent(changes, "revenue.volumes", scenario.volumesPercent());
        for (FigureOverride override : scenario.overrides()) {
            Optional<TariffVersion> reached = inUse.stream()
                    .filter(used -> FigureOverrideApplier.reaches(override, used))
                    .findFirst();
            TariffVersion naming =
                    reached.orElse(calculator.library().versions().get(0));
            Message words = new OverridableFigures(naming).describe(override);
            changes.add(reached.isPresent() ? words : Message.of("revenue.noFigure", words));
        }
        return changes.isEmpty() ? List.of(Message.of("study.change.none")) : changes;
    }

    private static void addPercent(List<Message> changes, String key, BigDecimal percent) {
        if (percent.signum() != 0) {
            changes.add(Message.of("study.override.percent", Message.of(key), ComparisonWording.percent(percent)));
        }
    }

    /** The versions that the scenarios name. */
    List<TariffVersion> versions() {
        return pricers.stream().flatMap(pricer -> pricer.version().stream()).toList();
    }

    Priced price(Item item) {
        Settlement baseline = calculator.settle(item.withExpect(null));
        if (baseline.outcome().whyRefused().isPresent()) {
            return new Priced(Collections.nCopies(scenarios.size() + 1, baseline), List.of());
        }
        List<Settlement> settlements = new ArrayList<>(List.of(baseline));
        List<Message> assumptions = new ArrayList<>();
        for (CaseScenarioPricer pricer : pricers) {
            CaseScenarioPricer.Priced priced = pricer.price(baseline);
            settlements.add(priced.settlement());
            assumptions.addAll(priced.assumptions());
        }
        settlements.forEach(
                settlement -> assumptions.addAll(settlement.outcome().assumptionsInSummary()));
        return new Priced(settlements, assumptions);
    }
}

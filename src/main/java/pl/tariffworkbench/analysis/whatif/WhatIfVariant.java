package pl.tariffworkbench.analysis.whatif;

import java.util.ArrayList;
import java.util.List;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.FigureOverride;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.ItemScenario;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Value;

/** The baseline or one of its scenarios, ready to be priced. */
public record WhatIfVariant(Phrase name, Item item, List<FigureOverride> overrides) {

    public static final Message BASELINE = Message.of("study.baseline");

    public WhatIfVariant {
        overrides = List.copyOf(overrides);
    }

    /** The baseline, then each of its scenarios. */
    public static List<WhatIfVariant> allOf(Item baseline) {
        List<WhatIfVariant> variants = new ArrayList<>();
        variants.add(new WhatIfVariant(BASELINE, ItemScenario.UNCHANGED.applyTo(baseline), List.of()));
        for (ItemScenario scenario : baseline.study().scenarios()) {
            Phrase name = nameOf(variants.size(), scenario.name());
            variants.add(new WhatIfVariant(name, scenario.applyTo(baseline), scenario.overrides()));
        }
        return variants;
    }

    /** The name that the user gave a scenario, or else its default one. */
    public static Phrase nameOf(int number, String given) {
        return given.isBlank() ? defaultName(number) : BilingualText.verbatim(given.strip());
    }

    /** Scenarios are numbered from 1, and named by letters from A. */
    public static Message defaultName(int number) {
        return Message.of("study.scenario", Character.toString('A' + number - 1));
    }

    public PricedVariant price(Calculator calculator) {
        Outcome outcome = ItemWithVersion.of(item, calculator)
                .filter(resolved -> !overrides.isEmpty())
                .map(resolved -> new ItemPricingWithOverrides(resolved, overrides, calculator).settle())
                .orElseGet(() -> calculator.settle(item).outcome());
        return new PricedVariant(this, outcome);
    }

    WhatIfVariant withInputs(Value.Entries inputs) {
        return new WhatIfVariant(name, item.withInputs(inputs), overrides);
    }

    WhatIfVariant withOverride(int position, FigureOverride override) {
        List<FigureOverride> more = new ArrayList<>(overrides);
        more.add(position, override);
        return new WhatIfVariant(name, item, more);
    }
}

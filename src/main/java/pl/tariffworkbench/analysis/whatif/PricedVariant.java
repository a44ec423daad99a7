package pl.tariffworkbench.analysis.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figure;
import pl.tariffworkbench.domain.calculation.TermTraversal;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.rule.Finding;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Progress;
import pl.tariffworkbench.domain.value.Refusal;

/** A what-if variant with its outcome. */
public record PricedVariant(WhatIfVariant variant, Outcome outcome) {

    /** The baseline, then each of its scenarios. */
    public static List<PricedVariant> allOf(Item baseline, Calculator calculator, Progress progress) {
        List<WhatIfVariant> variants = WhatIfVariant.allOf(baseline);
        List<PricedVariant> priced = new ArrayList<>();
        for (WhatIfVariant variant : variants) {
            progress.reached(priced.size(), variants.size());
            priced.add(variant.price(calculator));
        }
        return priced;
    }

    public Phrase name() {
        return variant.name();
    }

    public Settlement settlement() {
        return new Settlement(variant.item(), outcome);
    }

    public Optional<Refusal> refusal() {
        return outcome.whyRefused();
    }

    public List<Finding> findings() {
        return outcome.findings();
    }

    public OutcomeNetAndFindings withoutLines() {
        return new OutcomeNetAndFindings(!outcome.lines().isEmpty(), outcome.net(), findings(), refusal());
    }

    /** The tariff figures that its workings show, each once. */
    List<Figure> figures() {
        return Stream.concat(
                        outcome.lines().stream().map(Line::working),
                        findings().stream().flatMap(finding -> Stream.ofNullable(finding.working())))
                .flatMap(working -> TermTraversal.find(Figure.class, working).stream())
                .distinct()
                .toList();
    }
}

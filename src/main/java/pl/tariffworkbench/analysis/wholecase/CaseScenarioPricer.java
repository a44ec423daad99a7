package pl.tariffworkbench.analysis.wholecase;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.analysis.repricing.RateFigureClassifier;
import pl.tariffworkbench.analysis.repricing.RepriceableItem;
import pl.tariffworkbench.analysis.repricing.Repricer;
import pl.tariffworkbench.analysis.whatif.FigureOverrideApplier;
import pl.tariffworkbench.analysis.whatif.ItemWithVersion;
import pl.tariffworkbench.analysis.whatif.WhatIfMeasure;
import pl.tariffworkbench.analysis.whatif.WhatIfVariant;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.CaseScenario;
import pl.tariffworkbench.domain.cases.FigureOverride;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.RepricingMapping;
import pl.tariffworkbench.domain.cases.Settlement;
import pl.tariffworkbench.domain.cases.WhatIfVariable;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.RefusalException;

/** Prices items under one case scenario. The overridden versions are made once, and threads may share them. */
final class CaseScenarioPricer {

    /** An item settled under the scenario, with the assumptions made. */
    record Priced(Settlement settlement, List<Message> assumptions) {}

    private final CaseScenario scenario;
    private final TariffLibrary library;
    private final Calculator overlaid;
    private final VolumeScaling volumes;
    private final Optional<TariffVersion> version;
    private final Optional<Repricer> repricer;

    /** The overrides from the first dated one on. They depend on an item's days, so they are applied item by item. */
    private final List<FigureOverride> dated;

    CaseScenarioPricer(CaseScenario scenario, RepricingMapping mapping, Calculator calculator) {
        this.scenario = scenario;
        library = calculator.library();
        volumes = new VolumeScaling(scenario.volumesPercent());
        version = Optional.ofNullable(scenario.tariff()).flatMap(library::find);
        repricer = version.map(found -> new Repricer(List.of(found), mapping, calculator));

        List<FigureOverride> undated = scenario.overrides().stream()
                .takeWhile(override -> override.from() == null)
                .toList();
        dated = scenario.overrides().stream().skip(undated.size()).toList();
        overlaid = calculator.withLibrary(new TariffLibrary(
                library.versions().stream()
                        .map(each -> FigureOverrideApplier.over(withRatesRaised(each), undated))
                        .toList(),
                library.ownIds()));
    }

    Optional<TariffVersion> version() {
        return version;
    }

    /** The baseline is the item as the case prices it, and must not be refused. */
    Priced price(Settlement baseline) {
        if (scenario.withName("").equals(CaseScenario.UNCHANGED)) {
            return new Priced(baseline, List.of());
        }
        Item given = baseline.item().withExpect(null);
        if (scenario.tariff() != null && version.isEmpty()) {
            List<String> known =
                    library.versions().stream().map(TariffVersion::id).toList();
            return refused(given, Message.of("core.version.unknown", scenario.tariff(), known));
        }
        Item item = baseline.outcome().versions().stream()
                .findFirst()
                .map(own -> volumes.inInputs(given, own, overlaid.rules()))
                .orElse(given);
        Repricer.Prepared prepared = repricer.map(found -> found.prepare(item))
                .filter(found -> !found.otherFamily())
                .orElse(null);
        if (prepared == null) {
            return priced(item, settle(item, baseline.outcome()), List.of());
        }
        RepriceableItem ready = prepared.ready();
        return ready == null
                ? refused(item, prepared.reason())
                : under(version.orElseThrow(), ready, item, baseline.outcome());
    }

    private Priced under(TariffVersion other, RepriceableItem ready, Item item, Outcome baseline) {
        Item moved = item.withTariff(other.id());
        try {
            RepriceableItem.Price price = ready.under(other, inputs -> settle(moved.withInputs(inputs), baseline));
            return priced(moved.withInputs(price.inputs()), price.settled(), ready.assumptionsUnder(other));
        } catch (RefusalException refused) {
            return refused(item, ready.describe(refused.refusal(), other));
        }
    }

    private Outcome settle(Item item, Outcome baseline) {
        List<FigureOverride> relevant = dated.stream()
                .filter(override -> isRelevant(override, item, baseline))
                .toList();
        return relevant.isEmpty()
                ? overlaid.settle(item).outcome()
                : new WhatIfVariant(WhatIfMeasure.NET.label(), item, relevant)
                        .price(overlaid)
                        .outcome();
    }

    /** Whether to apply a dated override. A rule with no changes of rates would refuse even one that it never reads. */
    private boolean isRelevant(FigureOverride override, Item item, Outcome baseline) {
        Optional<ItemWithVersion> resolved = ItemWithVersion.of(item, overlaid);
        String table = override.cells().table();
        return resolved.filter(ItemWithVersion::takesChanges).isPresent()
                || baseline.figuresInLines()
                        .anyMatch(figure -> figure.address().table().equals(table));
    }

    private Priced priced(Item item, Outcome outcome, List<Message> assumptions) {
        return new Priced(new Settlement(item, volumes.inWorkings(item, outcome)), assumptions);
    }

    private static Priced refused(Item item, Message reason) {
        return new Priced(new Settlement(item, Outcome.Refused.ofVersion(reason)), List.of());
    }

    private TariffVersion withRatesRaised(TariffVersion original) {
        BigDecimal percent = scenario.ratesPercent();
        if (percent.signum() == 0) {
            return original;
        }
        List<FigureOverride> raises = RateFigureClassifier.of(original).stream()
                .map(WhatIfVariable.Cells::at)
                .map(rate -> new FigureOverride(rate, FigureOverride.Mode.PERCENT, percent, null))
                .toList();
        return FigureOverrideApplier.over(original, raises);
    }
}

package pl.tariffworkbench.domain.cases;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.ownrule.OwnRule;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.RuleRegistry;
import pl.tariffworkbench.domain.rule.VersionForForms;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Value;

/** Settles items. Its rules include those that the library's versions define. It is immutable, so threads may share it. */
public record Calculator(RuleRegistry rules, TariffLibrary library) {

    /** An input with more rows than this, such as an hourly series, takes too long to settle between keystrokes. */
    private static final int MOST_QUICK_ROWS = 2_000;

    public Calculator {
        rules = rules.withDefined(OwnRule.allIn(library));
    }

    /** Never throws for bad input: one refused item does not stop the others. */
    public Settlement settle(Item item) {
        Optional<Refusal> badVat = Optional.ofNullable(item.vat()).flatMap(Vat::refusalOf);
        if (badVat.isPresent()) {
            return new Settlement(item, new Outcome.Refused(badVat.get()));
        }
        Outcome outcome = rules.find(item.rule())
                .map(rule -> OutcomeBuilder.settleUnder(item.versionRequest(), rule, item.inputs(), library))
                .orElseGet(() -> unknownRule(item.rule()));
        return new Settlement(item, outcome);
    }

    /** The settlements in order, each worked out as it is reached. Keeping them all would cost about 20 kB an item. */
    public Iterable<Settlement> settle(Case document) {
        return () -> document.items().stream().map(this::settle).iterator();
    }

    public Totals totals(Case document) {
        return document.items().parallelStream()
                .map(item -> Totals.of(document.vat(), settle(item)))
                .reduce(Totals.none(document.vat()), Totals::plus);
    }

    /**
     * The version that gives an item's choices and units; see {@link VersionForForms}. Empty if there is no such rule.
     */
    public Optional<TariffVersion> readingVersion(Item item) {
        return rules.find(item.rule())
                .flatMap(rule -> VersionForForms.of(item.versionRequest(), rule, item.inputs(), library));
    }

    /** See {@link Rule#includedVersions}. */
    public List<TariffVersion> includedVersions(Item item) {
        return rules.find(item.rule())
                .filter(OwnRule.class::isInstance)
                .flatMap(rule ->
                        readingVersion(item).map(version -> rule.includedVersions(Inputs.of(item.inputs(), version))))
                .orElse(List.of());
    }

    /**
     * Whether settling the item may be too slow between keystrokes: its rule runs a search, or an input is a long list.
     */
    public boolean isSlow(Item item) {
        return rules.find(item.rule()).filter(Rule::isSlow).isPresent()
                || item.inputs().byName().values().stream()
                        .anyMatch(value -> value instanceof Value.Sequence rows
                                && rows.values().size() > MOST_QUICK_ROWS);
    }

    public Calculator withLibrary(TariffLibrary otherLibrary) {
        return new Calculator(rules, otherLibrary);
    }

    /** The rule's title, or the id as typed if there is no such rule. */
    public Phrase titleOf(Item item) {
        return rules.find(item.rule()).<Phrase>map(Rule::title).orElse(BilingualText.verbatim(item.rule()));
    }

    private Outcome unknownRule(String id) {
        return new Outcome.Refused(new Refusal(
                "", "rule", Message.of("core.rule.unknown", id, LenientNameMatcher.advice(id, rules.ids()))));
    }
}

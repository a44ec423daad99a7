package pl.tariffworkbench.domain.cases;

import java.util.Optional;
import pl.tariffworkbench.domain.rule.FormVersion;
import pl.tariffworkbench.domain.rule.Outcome;
import pl.tariffworkbench.domain.rule.OutcomeBuilder;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.RuleBook;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Refusal;
import pl.tariffworkbench.domain.value.Spelling;

/** Settles items. It is immutable, so threads may share it. */
public record Calculator(RuleBook rules, TariffLibrary library) {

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

    /** See {@link FormVersion}. Empty if there is no such rule. */
    public Optional<TariffVersion> readingVersion(Item item) {
        return rules.find(item.rule())
                .flatMap(rule -> FormVersion.of(item.versionRequest(), rule, item.inputs(), library));
    }

    /** See {@link Rule#isSlow}. */
    public boolean isSlow(Item item) {
        return rules.find(item.rule()).filter(Rule::isSlow).isPresent();
    }

    public Calculator withLibrary(TariffLibrary otherLibrary) {
        return new Calculator(rules, otherLibrary);
    }

    /** The rule's title, or the id as typed if there is no such rule. */
    public Phrase titleOf(Item item) {
        return rules.find(item.rule()).<Phrase>map(Rule::title).orElse(LocalText.verbatim(item.rule()));
    }

    private Outcome unknownRule(String id) {
        return new Outcome.Refused(
                new Refusal("", "rule", Message.of("core.rule.unknown", id, Spelling.advice(id, rules.ids()))));
    }
}

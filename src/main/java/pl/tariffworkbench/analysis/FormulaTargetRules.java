package pl.tariffworkbench.analysis;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.formula.FormulaVocabulary;
import pl.tariffworkbench.domain.input.Inputs;
import pl.tariffworkbench.domain.ownrule.OwnRuleFields;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.RuleRegistry;
import pl.tariffworkbench.domain.tariff.InputDefinition;
import pl.tariffworkbench.domain.tariff.RuleDefinition;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Value;

/** The rules to which a version can add formulas, and the names that those formulas can use, found without an item. */
public final class FormulaTargetRules {

    private final TariffVersion version;
    private final RuleRegistry registry;

    public FormulaTargetRules(TariffVersion version) {
        this.version = version;
        this.registry = new Calculator(AllRules.registry(), new TariffLibrary(List.of(version))).rules();
    }

    /** Leaves out slow rules: they are searches, with no lines of their own to add to. */
    public List<Rule> all() {
        return registry.rules().stream()
                .filter(rule -> rule.canBePricedBy(version) && rule.needsVersion() && !rule.isSlow())
                .toList();
    }

    public Optional<Rule> find(String id) {
        return all().stream().filter(rule -> rule.id().equalsIgnoreCase(id)).findFirst();
    }

    /** The rule's title, or the id itself if there is no such rule. */
    public Phrase titleOf(String id) {
        return find(id).<Phrase>map(Rule::title).orElse(BilingualText.verbatim(id));
    }

    public boolean isBuiltIn(String id) {
        return registry.isBuiltIn(id);
    }

    /** The names that the rule's formulas can use; only the version's figures if there is no such rule. */
    public FormulaVocabulary vocabularyOf(String ruleId) {
        return find(ruleId)
                .map(rule -> rule.vocabulary(version, noInputs()))
                .orElseGet(() -> new FormulaVocabulary(version, List.of(), List.of(), List.of(), noInputs()));
    }

    /** The names that an input's condition can use. */
    public FormulaVocabulary vocabularyOf(RuleDefinition rule, InputDefinition input) {
        return new OwnRuleFields(rule).vocabularyOf(input, noInputs());
    }

    private Inputs noInputs() {
        return Inputs.of(Value.Entries.EMPTY, version);
    }
}

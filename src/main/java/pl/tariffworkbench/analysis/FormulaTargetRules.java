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

/** The rules to which one version can give formulas, and the names that those can use while there is no item. */
public final class FormulaTargetRules {

    private final TariffVersion version;
    private final RuleRegistry book;

    public FormulaTargetRules(TariffVersion version) {
        this.version = version;
        this.book = new Calculator(AllRules.book(), new TariffLibrary(List.of(version))).rules();
    }

    /** A rule that searches has no lines of its own to add to. */
    public List<Rule> all() {
        return book.rules().stream()
                .filter(rule -> rule.canBePricedBy(version) && rule.needsVersion() && !rule.isSlow())
                .toList();
    }

    public Optional<Rule> find(String id) {
        return all().stream().filter(rule -> rule.id().equalsIgnoreCase(id)).findFirst();
    }

    /** The id itself, for a rule that does not exist. */
    public Phrase titleOf(String id) {
        return find(id).<Phrase>map(Rule::title).orElse(BilingualText.verbatim(id));
    }

    public boolean isBuiltIn(String id) {
        return book.isBuiltIn(id);
    }

    /** Only the version's figures, for a rule that does not exist. */
    public FormulaVocabulary vocabularyOf(String ruleId) {
        return find(ruleId)
                .map(rule -> rule.vocabulary(version, noInputs()))
                .orElseGet(() -> new FormulaVocabulary(version, List.of(), List.of(), List.of(), noInputs()));
    }

    /** What an input's condition can name. */
    public FormulaVocabulary vocabularyOf(RuleDefinition rule, InputDefinition input) {
        return new OwnRuleFields(rule).vocabularyOf(input, noInputs());
    }

    private Inputs noInputs() {
        return Inputs.of(Value.Entries.EMPTY, version, notice -> {});
    }
}

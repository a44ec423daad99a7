package pl.tariffworkbench.domain.tariff;

import static pl.tariffworkbench.domain.value.Lists.changing;
import static pl.tariffworkbench.domain.value.Lists.replacingOrAdding;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.value.Lists;

/** The definitions of a version: rules of its own, and formulas for those and for built-in rules. */
public record OwnRuleAndFormulaDefinitions(List<RuleDefinition> rules, List<FormulaDefinition> formulas) {

    public static final OwnRuleAndFormulaDefinitions NONE = new OwnRuleAndFormulaDefinitions(List.of(), List.of());
    public static final int MOST_RULES = 30;
    public static final int MOST_FORMULAS = 200;

    public OwnRuleAndFormulaDefinitions {
        rules = List.copyOf(rules);
        formulas = List.copyOf(formulas);
    }

    public boolean isEmpty() {
        return rules.isEmpty() && formulas.isEmpty();
    }

    /** Finds a rule by id, in any letter case. */
    public Optional<RuleDefinition> rule(String id) {
        return rules.stream().filter(rule -> rule.id().equalsIgnoreCase(id)).findFirst();
    }

    /** The ids of the version's own rules, and then that of each formula's rule. An id may repeat. */
    public Stream<String> ruleIds() {
        return Stream.concat(
                rules.stream().map(RuleDefinition::id), formulas.stream().map(FormulaDefinition::rule));
    }

    /** A rule's formulas, in the order of their lines. */
    public List<FormulaDefinition> of(String ruleId) {
        return formulas.stream().filter(formula -> formula.belongsTo(ruleId)).toList();
    }

    public Optional<FormulaDefinition> formulaAt(RuleInputOrFormulaAddress place) {
        return formulas.stream()
                .filter(formula -> formula.place().equals(place))
                .findFirst();
    }

    /** With one name replaced by another, in the formulas and the inputs' conditions of some rules. */
    public OwnRuleAndFormulaDefinitions renaming(String name, String newName, Predicate<String> inRule) {
        return new OwnRuleAndFormulaDefinitions(
                changing(rules, rule -> inRule.test(rule.id()), rule -> rule.renaming(name, newName)),
                changing(formulas, formula -> inRule.test(formula.rule()), formula -> formula.renaming(name, newName)));
    }

    /** With the formula added, or put in the place of the one with its rule and id. */
    public OwnRuleAndFormulaDefinitions with(FormulaDefinition formula) {
        return new OwnRuleAndFormulaDefinitions(rules, replacingOrAdding(formulas, formula::hasSamePlaceAs, formula));
    }

    public OwnRuleAndFormulaDefinitions without(FormulaDefinition formula) {
        return new OwnRuleAndFormulaDefinitions(rules, Lists.without(formulas, formula::hasSamePlaceAs));
    }

    /** With the rule added, or put in the place of the one with its id. */
    public OwnRuleAndFormulaDefinitions with(RuleDefinition rule) {
        return new OwnRuleAndFormulaDefinitions(
                replacingOrAdding(rules, each -> each.id().equalsIgnoreCase(rule.id()), rule), formulas);
    }

    /** Without the rule and its formulas. */
    public OwnRuleAndFormulaDefinitions without(RuleDefinition rule) {
        return new OwnRuleAndFormulaDefinitions(
                Lists.without(rules, each -> each.id().equalsIgnoreCase(rule.id())),
                Lists.without(formulas, formula -> formula.belongsTo(rule.id())));
    }
}

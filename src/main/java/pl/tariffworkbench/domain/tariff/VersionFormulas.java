package pl.tariffworkbench.domain.tariff;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a version defines beside its figures: rules of its own, and formulas for those and for built-in rules. */
public record VersionFormulas(List<RuleDefinition> rules, List<Formula> formulas) {

    public static final VersionFormulas NONE = new VersionFormulas(List.of(), List.of());
    public static final int MOST_RULES = 30;
    public static final int MOST_FORMULAS = 200;

    public VersionFormulas {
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

    /** A rule's formulas, in the order of their lines. */
    public List<Formula> of(String ruleId) {
        return formulas.stream().filter(formula -> formula.belongsTo(ruleId)).toList();
    }

    public Optional<Formula> inPlaceOf(Formula other) {
        return formulas.stream().filter(other::hasSamePlaceAs).findFirst();
    }

    public Optional<Formula> formulaAt(FormulaPlace place) {
        return formulas.stream()
                .filter(formula -> FormulaPlace.of(formula).equals(place))
                .findFirst();
    }

    /** With one name replaced by another, in the formulas and the inputs' conditions of some rules. */
    public VersionFormulas renaming(String name, String newName, Predicate<String> inRule) {
        return new VersionFormulas(
                rules.stream()
                        .map(rule -> inRule.test(rule.id())
                                ? rule.withInputs(rule.inputs().stream()
                                        .map(input -> input.withCondition(
                                                input.condition().renaming(name, newName)))
                                        .toList())
                                : rule)
                        .toList(),
                formulas.stream()
                        .map(formula -> inRule.test(formula.rule()) ? formula.renaming(name, newName) : formula)
                        .toList());
    }

    /** With the formula added, or put in the place of the one with its rule and id. */
    public VersionFormulas with(Formula formula) {
        return new VersionFormulas(rules, replacedOrAdded(formulas, formula, formula::hasSamePlaceAs));
    }

    public VersionFormulas without(Formula formula) {
        return new VersionFormulas(
                rules,
                formulas.stream().filter(each -> !formula.hasSamePlaceAs(each)).toList());
    }

    /** With the rule added, or put in the place of the one with its id. */
    public VersionFormulas with(RuleDefinition rule) {
        return new VersionFormulas(
                replacedOrAdded(rules, rule, each -> each.id().equalsIgnoreCase(rule.id())), formulas);
    }

    /** Without the rule and its formulas. */
    public VersionFormulas without(RuleDefinition rule) {
        return new VersionFormulas(
                rules.stream()
                        .filter(each -> !each.id().equalsIgnoreCase(rule.id()))
                        .toList(),
                formulas.stream()
                        .filter(formula -> !formula.belongsTo(rule.id()))
                        .toList());
    }

    private static <T> List<T> replacedOrAdded(List<T> members, T member, Predicate<T> isReplaced) {
        return members.stream().anyMatch(isReplaced)
                ? members.stream()
                        .map(each -> isReplaced.test(each) ? member : each)
                        .toList()
                : Stream.concat(members.stream(), Stream.of(member)).toList();
    }
}

package pl.tariffworkbench.domain.rule;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The rules that the product knows, in the order that lists show them.
 *
 * @param builtIn the rules written in Java
 * @param rules those, and then the ones that tariff versions define
 */
public record RuleRegistry(List<Rule> builtIn, List<Rule> rules) {

    public RuleRegistry {
        builtIn = List.copyOf(builtIn);
        rules = List.copyOf(rules);
    }

    public RuleRegistry(List<Rule> builtIn) {
        this(builtIn, builtIn);
    }

    /** The built-in rules and these. One that has a built-in rule's id is left out. */
    public RuleRegistry withDefined(List<Rule> defined) {
        if (defined.isEmpty() && rules.size() == builtIn.size()) {
            return this;
        }
        Stream<Rule> added = defined.stream().filter(rule -> !isBuiltIn(rule.id()));
        return new RuleRegistry(builtIn, Stream.concat(builtIn.stream(), added).toList());
    }

    public boolean isBuiltIn(String id) {
        return builtIn.stream().anyMatch(rule -> rule.id().equalsIgnoreCase(id));
    }

    /** Finds a rule by id, in any letter case. */
    public Optional<Rule> find(String id) {
        String wanted = id.strip();
        for (Rule rule : rules) {
            if (rule.id().equalsIgnoreCase(wanted)) {
                return Optional.of(rule);
            }
        }
        return Optional.empty();
    }

    public List<String> ids() {
        return rules.stream().map(Rule::id).toList();
    }
}

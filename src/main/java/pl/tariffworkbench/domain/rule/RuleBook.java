package pl.tariffworkbench.domain.rule;

import java.util.List;
import java.util.Optional;

/** The rules that the product knows, in the order that lists show them. */
public record RuleBook(List<Rule> rules) {

    public RuleBook {
        rules = List.copyOf(rules);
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

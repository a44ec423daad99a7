package pl.tariffworkbench.ui.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.RuleRegistry;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.text.SearchTextNormalizer;
import pl.tariffworkbench.text.Texts;

/** Finds rules by the words of their title, summary or family. */
final class RuleSearch {

    record Match(Rule rule, Message family, boolean firstOfFamily) {}

    private RuleSearch() {}

    /** Grouped by family. Rules that match by title, and their families, come before those that only mention it. */
    static List<Match> find(RuleRegistry registry, String typed, Texts texts) {
        List<String> words = SearchTextNormalizer.of(typed);
        Predicate<String> hasAll = text -> SearchTextNormalizer.hasAll(text, words);

        Map<Message, List<Rule>> byFamily = registry.rules().stream()
                .filter(rule -> hasAll.test(String.join(
                        " ", texts.of(rule.title()), texts.of(rule.summary()), texts.of(familyOf(rule)), rule.id())))
                .sorted(Comparator.comparing((Rule rule) ->
                                !SearchTextNormalizer.of(texts.of(rule.title())).equals(words))
                        .thenComparing(rule -> !hasAll.test(texts.of(rule.title()))))
                .collect(Collectors.groupingBy(RuleSearch::familyOf, LinkedHashMap::new, Collectors.toList()));

        List<Match> matches = new ArrayList<>();
        byFamily.forEach((family, rules) ->
                rules.forEach(rule -> matches.add(new Match(rule, family, rule.equals(rules.get(0))))));
        return matches;
    }

    private static Message familyOf(Rule rule) {
        return rule.families().size() == 1
                ? rule.families().iterator().next().label()
                : Message.of("form.rules.common");
    }
}

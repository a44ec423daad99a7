package pl.tariffworkbench.analysis.repricing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.cases.Calculator;
import pl.tariffworkbench.domain.cases.Item;
import pl.tariffworkbench.domain.cases.RepricingMapping;
import pl.tariffworkbench.domain.rule.VersionRequest;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Lists;

/**
 * The questions that the user must answer before some items can be priced under other versions: successor groups, a
 * conversion factor and an area. A {@link RepricingMapping} holds the answers.
 *
 * @param withdrawnGroups each with the groups that could take its customers
 * @param areas to choose from; empty unless some item needs one
 */
public record RepricingMappingQuestions(
        Map<String, List<String>> withdrawnGroups, boolean conversionFactor, List<String> areas) {

    public static final RepricingMappingQuestions NONE = new RepricingMappingQuestions(Map.of(), false, List.of());
    public static final RepricingMappingQuestions FACTOR = new RepricingMappingQuestions(Map.of(), true, List.of());

    /** Items that agree in these raise the same questions. */
    private record Similar(String rule, VersionRequest versions, Optional<String> group, Set<String> inputs) {}

    /** The versions may be of several families. */
    public static RepricingMappingQuestions of(List<Item> items, List<TariffVersion> versions, Calculator calculator) {
        Map<Similar, Item> samples = new LinkedHashMap<>();
        for (Item item : items) {
            Similar key = new Similar(
                    item.rule(),
                    item.versionRequest(),
                    SuccessorGroupFinder.givenIn(item.inputs()),
                    item.inputs().byName().keySet());
            samples.putIfAbsent(key, item);
        }
        RepricingMappingQuestions all = NONE;
        for (List<TariffVersion> family : versions.stream()
                .collect(Collectors.groupingBy(TariffVersion::family, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            Repricer repricer = new Repricer(family, RepricingMapping.NONE, calculator);
            for (Item item : samples.values()) {
                RepriceableItem ready = repricer.prepare(item).ready();
                if (ready != null) {
                    all = family.stream().map(ready::questionsUnder).reduce(all, RepricingMappingQuestions::plus);
                }
            }
        }
        return all;
    }

    public int count() {
        return withdrawnGroups.size() + (conversionFactor ? 1 : 0) + (areas.isEmpty() ? 0 : 1);
    }

    public int unansweredBy(RepricingMapping mapping) {
        return Lists.count(
                        withdrawnGroups.keySet(), group -> !mapping.successors().containsKey(group))
                + (conversionFactor && mapping.conversionFactor() == null ? 1 : 0)
                + (!areas.isEmpty() && (mapping.area() == null || !areas.contains(mapping.area())) ? 1 : 0);
    }

    public RepricingMappingQuestions plus(RepricingMappingQuestions other) {
        Map<String, List<String>> groups = new TreeMap<>(withdrawnGroups);
        other.withdrawnGroups.forEach(
                (group, offered) -> groups.merge(group, offered, RepricingMappingQuestions::union));
        return new RepricingMappingQuestions(
                groups, conversionFactor || other.conversionFactor, union(areas, other.areas));
    }

    private static List<String> union(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}

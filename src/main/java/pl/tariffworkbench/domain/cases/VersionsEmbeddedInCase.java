package pl.tariffworkbench.domain.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.calendar.DayRange;
import pl.tariffworkbench.domain.rule.Rule;
import pl.tariffworkbench.domain.rule.RuleRegistry;
import pl.tariffworkbench.domain.rule.VersionForForms;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.tariff.VersionChange;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Value;

/**
 * Embeds in a saved case the user's own versions that it needs, and prices the case with them even if the library's
 * copies have since been changed or deleted.
 */
public final class VersionsEmbeddedInCase {

    private static final int CHANGES_QUOTED = 3;

    private VersionsEmbeddedInCase() {}

    /** The library with the case's versions in the place of any own ones of the same id or first day. */
    public static TariffLibrary over(TariffLibrary library, Case document) {
        TariffLibrary result = library;
        for (TariffVersion version : document.tariffs()) {
            if (!library.isShipped(version.id())) {
                result = result.withPreferred(version);
            }
        }
        return result;
    }

    /** The case, embedding only the own versions that its options and scenarios name, or that their dates choose. */
    public static Case packed(Case document, RuleRegistry rules, TariffLibrary library) {
        TariffLibrary pricing = over(library, document);
        Calculator calculator = new Calculator(rules, pricing);
        Stream<String> ofItems = document.options().all().stream()
                .flatMap(option -> option.items().stream())
                .flatMap(item -> Stream.concat(
                        Stream.of(item), item.study().scenarios().stream().map(scenario -> scenario.applyTo(item))))
                .flatMap(item -> neededBy(item, calculator));
        Stream<String> ofScenarios =
                document.scenarios().stream().flatMap(scenario -> Stream.ofNullable(scenario.tariff()));
        return document.withTariffs(
                Stream.of(ofItems, ofScenarios, namedIn(document.offer().need()))
                        .flatMap(ids -> ids)
                        .distinct()
                        .flatMap(id -> pricing.find(id).stream())
                        .filter(version -> !pricing.isShipped(version.id()))
                        .distinct()
                        .toList());
    }

    /** Whether the library lacks the version, or has it with other figures. */
    public static boolean differs(TariffVersion embedded, TariffLibrary library) {
        return library.find(embedded.id())
                .filter(saved -> VersionChange.between(saved, embedded).isEmpty())
                .isEmpty();
    }

    /** Says where the case's versions differ from the library's, and which of them price it. */
    public static List<Message> warnings(Case document, TariffLibrary library) {
        List<Message> warnings = new ArrayList<>();
        for (TariffVersion embedded : document.tariffs()) {
            List<VersionChange> changes = library.find(embedded.id())
                    .map(current -> VersionChange.between(embedded, current))
                    .orElse(List.of());
            if (!changes.isEmpty()) {
                warnings.add(Message.of(
                        library.isShipped(embedded.id()) ? "library.carried.shipped" : "library.carried.edited",
                        embedded.name(),
                        changes.size(),
                        changes.stream()
                                .limit(CHANGES_QUOTED)
                                .map(VersionChange::description)
                                .toList()));
            }
        }
        return warnings;
    }

    private static Stream<String> neededBy(Item item, Calculator calculator) {
        Stream<String> included = calculator.includedVersions(item).stream().map(TariffVersion::id);
        return Stream.of(chosenFor(item, calculator), included, namedIn(item.inputs()))
                .flatMap(ids -> ids);
    }

    /**
     * The ids of the versions that price an item. While its dates are unusable, all the versions of its operator are
     * kept.
     */
    private static Stream<String> chosenFor(Item item, Calculator calculator) {
        TariffLibrary library = calculator.library();
        Optional<Rule> rule = calculator.rules().find(item.rule());
        if (item.tariff() != null || rule.isEmpty() || library.ownIds().isEmpty()) {
            return Stream.ofNullable(item.tariff());
        }

        String named = item.operator();
        Optional<DayRange> days = calculator
                .readingVersion(item)
                .flatMap(version -> VersionForForms.days(rule.get(), item.inputs(), version));
        if (named == null && days.isEmpty()) {
            return Stream.empty();
        }
        return rule.get().operatorsIn(library, named).stream()
                .flatMap(operator -> days.map(operator::inForceDuring).orElse(operator.versions()).stream())
                .map(TariffVersion::id);
    }

    /** The version ids in all {@code tariff} entries of some inputs, at any depth, as in rate changes. */
    private static Stream<String> namedIn(Value value) {
        if (value instanceof Value.Sequence sequence) {
            return sequence.values().stream().flatMap(VersionsEmbeddedInCase::namedIn);
        }
        if (value instanceof Value.Entries entries) {
            return entries.byName().entrySet().stream()
                    .flatMap(entry ->
                            entry.getKey().equals(Figures.TARIFF_FIELD) && entry.getValue() instanceof Value.Text id
                                    ? Stream.of(id.text())
                                    : namedIn(entry.getValue()));
        }
        return Stream.empty();
    }
}

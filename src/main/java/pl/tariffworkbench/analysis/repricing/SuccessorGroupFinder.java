package pl.tariffworkbench.analysis.repricing;

import static pl.tariffworkbench.domain.value.LenientNameMatcher.fold;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl.tariffworkbench.domain.storage.StorageBookingFields;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.transit.TransitBookingFields;
import pl.tariffworkbench.domain.value.Value;

/** Finds the name that a group has in another version: after a renaming, or as the successor that the user chose. */
public final class SuccessorGroupFinder {
    /** The inputs that choose a row of rates: the group or, in transmission, the point. */
    private static final List<String> FIELDS =
            List.of(StorageBookingFields.GROUP.name(), TransitBookingFields.POINT.name());
    /** The table that lists the groups of storage and distribution. */
    public static final String GROUPS = "groups";

    /** The possible substitutes by a group's normalised name, with the user's choice first. */
    private final Map<String, List<String>> alternatives = new HashMap<>();

    SuccessorGroupFinder(List<TariffVersion> versions, Map<String, String> successors) {
        successors.forEach(this::link);
        for (TariffVersion version : versions) {
            for (TariffRow group : rowsOf(version)) {
                if (group.formerId() != null) {
                    link(group.formerId(), group.id());
                    link(group.id(), group.formerId());
                }
            }
        }
    }

    /** The input that holds the item's group. */
    public static String fieldIn(Value.Entries inputs) {
        return FIELDS.stream().filter(inputs.byName()::containsKey).findFirst().orElse(FIELDS.get(0));
    }

    /** The item's group or point, as it was typed. */
    public static Optional<String> givenIn(Value.Entries inputs) {
        return inputs.text(fieldIn(inputs));
    }

    /** The rows of the table of groups or, with none, of the tables of rates. */
    public static List<TariffRow> rowsOf(TariffVersion version) {
        return version.table(GROUPS)
                .map(TariffTable::rows)
                .orElseGet(() -> RateFigureClassifier.tablesOf(version).stream()
                        .flatMap(table -> table.rows().stream())
                        .toList());
    }

    /** A group's id as the version spells it. */
    public static Optional<String> find(TariffVersion version, String group) {
        return findIn(rowsOf(version), group);
    }

    /** Empty if the version has the group itself, or no substitute for it. */
    Optional<String> substituteIn(TariffVersion version, String group) {
        if (!alternatives.containsKey(fold(group)) || offers(version, group)) {
            return Optional.empty();
        }
        Set<String> seen = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(group));
        while (!waiting.isEmpty()) {
            String name = waiting.remove();
            if (offers(version, name)) {
                return Optional.of(name);
            }
            if (seen.add(fold(name))) {
                waiting.addAll(alternatives.getOrDefault(fold(name), List.of()));
            }
        }
        return Optional.empty();
    }

    /** Whether the version lists the group and has its rates, which a middle stage of the waterfall may have lost. */
    static boolean offers(TariffVersion version, String group) {
        return find(version, group).isPresent()
                && RateFigureClassifier.tablesOf(version).stream()
                        .anyMatch(table -> findIn(table.rows(), group).isPresent());
    }

    private static Optional<String> findIn(List<TariffRow> rows, String group) {
        String folded = fold(group);
        return rows.stream()
                .map(TariffRow::id)
                .filter(id -> fold(id).equals(folded))
                .findFirst();
    }

    private void link(String group, String alternative) {
        alternatives.computeIfAbsent(fold(group), absent -> new ArrayList<>()).add(alternative);
    }
}

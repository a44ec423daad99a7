package pl.tariffworkbench.analysis.compare;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;

/** Matches the rows that were renamed between two versions. */
final class RenamedTariffRows {
    /** The new ids, by table and then by the id in the old version. */
    private final Map<String, Map<String, String>> newIds = new HashMap<>();

    RenamedTariffRows(TariffVersion before, TariffVersion after) {
        boolean oldIsParent = before.id().equals(after.parent());
        for (TariffTable table : after.tables()) {
            before.table(table.id()).ifPresent(old -> newIds.put(table.id(), match(old, table, oldIsParent)));
        }
    }

    /** The address in the new version of a cell of the old one. */
    TariffCellAddress inNew(TariffCellAddress old) {
        return new TariffCellAddress(old.table(), newId(old.table(), old.row()), old.column());
    }

    /** The old id of a row that was renamed. */
    Optional<String> inOld(String table, String row) {
        return newIds.getOrDefault(table, Map.of()).entrySet().stream()
                .filter(ids -> ids.getValue().equals(row) && !ids.getKey().equals(row))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The old version with its rows under their new ids. */
    TariffVersion align(TariffVersion before) {
        return before.withTables(before.tables().stream()
                .map(table -> table.withEachRow(
                        row -> new TariffRow(newId(table.id(), row.id()), row.title(), row.symbol(), row.cells())))
                .toList());
    }

    private String newId(String table, String row) {
        return newIds.getOrDefault(table, Map.of()).getOrDefault(row, row);
    }

    /**
     * Maps old ids to new. A row's former id refers to its parent version; against any other version it is used only if
     * the match is unambiguous.
     */
    private static Map<String, String> match(TariffTable old, TariffTable current, boolean oldIsParent) {
        Map<String, String> ids = new HashMap<>();
        for (TariffRow row : current.rows()) {
            String former = row.idInParent();
            if (old.row(former).isPresent() && (oldIsParent || isOnlyIn(old, former, current, row.id()))) {
                ids.putIfAbsent(former, row.id());
            }
        }
        for (TariffRow row : old.rows()) {
            if (current.row(row.idInParent()).isPresent() && isOnlyIn(old, row.id(), current, row.idInParent())) {
                ids.putIfAbsent(row.id(), row.idInParent());
            }
        }
        // A renamed row may have taken the id of a withdrawn one. The renamings are then ignored, to keep ids unique.
        Set<String> renamed = old.rows().stream()
                .map(row -> ids.getOrDefault(row.id(), row.id()))
                .collect(Collectors.toSet());
        return renamed.size() == old.rows().size() ? ids : Map.of();
    }

    private static boolean isOnlyIn(TariffTable old, String oldId, TariffTable current, String newId) {
        return current.row(oldId).isEmpty() && old.row(newId).isEmpty();
    }
}

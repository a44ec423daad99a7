package pl.tariffworkbench.analysis.editing;

import static pl.tariffworkbench.analysis.editing.EditRefusals.checkRoom;
import static pl.tariffworkbench.analysis.editing.EditRefusals.refusal;
import static pl.tariffworkbench.domain.value.Lists.without;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.distribution.DistributionTariff;
import pl.tariffworkbench.domain.distribution.TariffAreas;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.tariff.Family;
import pl.tariffworkbench.domain.tariff.FigureProvenance;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.tariff.TariffTable;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.transit.TransitTariff;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.CodedEnum;
import pl.tariffworkbench.domain.value.LenientNameMatcher;

/** Adds, renames and removes the rows of one table. A tariff group is edited in every table that lists groups. */
public record TariffRowEdits(TariffVersion version, TariffTable table) {

    /** What the rows of a table represent, which decides what their names may be. */
    public enum RowKind implements CodedEnum {
        GROUP,
        CLAUSE,
        WEEKS,
        OTHER
    }

    private static final Map<Family, Set<String>> TABLES_OF_GROUPS = Map.of(
            Family.STORAGE,
            Set.of(
                    StorageTariff.GROUPS,
                    StorageTariff.RATES,
                    StorageTariff.AVAILABILITY,
                    StorageTariff.PACKAGES,
                    StorageTariff.RANGES,
                    StorageTariff.WITHDRAWAL_TIMES),
            Family.DISTRIBUTION,
            Set.of(DistributionTariff.GROUPS, DistributionTariff.RATES));

    private static final Set<String> TABLES_OF_CLAUSES =
            Set.of("deadlines", "service-rebates", TransitTariff.NOTICE_PERIODS);

    public RowKind rowKind() {
        if (TABLES_OF_GROUPS.getOrDefault(version.family(), Set.of()).contains(table.id())
                || TariffAreas.areaOf(table.id()).isPresent()
                || isAddedTableOfGroups()) {
            return RowKind.GROUP;
        }
        if (table.id().equals(StorageTariff.WEEKLY_MULTIPLIERS)) {
            return RowKind.WEEKS;
        }
        return TABLES_OF_CLAUSES.contains(table.id()) ? RowKind.CLAUSE : RowKind.OTHER;
    }

    /**
     * Adds a row after the example row, with the same cells. Its rates are unknown, so that nothing is priced with the
     * example's. Cells that describe a group are copied as assumed, with the note. A group that another table already
     * has is added to this table only.
     */
    public TariffVersion add(String name, Optional<String> example, BilingualText note) {
        checkFree(name, List.of(table));
        List<TariffTable> having =
                linkedTables().stream().filter(each -> isTaken(name, each)).toList();
        if (having.stream().anyMatch(each -> each.row(name).isEmpty())) {
            throw refusal("editor.row.taken", name);
        }
        TariffVersion result = version;
        for (TariffTable each : having.isEmpty() ? linkedTables() : List.of(table)) {
            Optional<TariffRow> like = example.flatMap(each::row);
            if (like.isPresent() || each.equals(table) || example.isEmpty()) {
                result = result.withTable(withRowAfter(like, each, name, note));
            }
        }
        return result;
    }

    /** With no example, the row is blank and comes last. */
    private TariffTable withRowAfter(Optional<TariffRow> example, TariffTable into, String name, BilingualText note) {
        checkRoom(into.rows(), TariffTable.MOST_ROWS);
        Map<String, TariffCell> cells =
                new HashMap<>(example.map(TariffRow::cells).orElse(Map.of()));
        cells.replaceAll((column, cell) -> copied(cell, into, name, note));
        // The example's alias must not match the new group too.
        cells.remove("alias");
        // Otherwise identical groups differ in how often the meter is read, so the user has to enter that.
        cells.computeIfPresent("readings", (column, cell) -> TariffCell.unknown(cell.unit(), cell.clause(), note));

        String symbol = example.map(TariffRow::symbol).orElse("");
        List<TariffRow> rows = new ArrayList<>(into.rows());
        int position = example.map(row -> rows.indexOf(row) + 1).orElse(rows.size());
        rows.add(position, new TariffRow(name, BilingualText.verbatim(name), symbol, cells));
        return into.withRows(rows);
    }

    /**
     * Changes a row's title. Cases refer to a row by its id, which changes only if it doubles as the title, as a
     * group's does.
     */
    public TariffVersion rename(TariffRow row, String name) {
        boolean changesId = rowKind() == RowKind.GROUP
                || rowKind() == RowKind.WEEKS
                || row.title().equals(BilingualText.verbatim(row.id()));
        if (changesId && !LenientNameMatcher.fold(name).equals(LenientNameMatcher.fold(row.id()))) {
            checkFree(name, linkedTables());
        }
        BilingualText title = BilingualText.verbatim(name);
        UnaryOperator<TariffRow> renaming = old -> changesId
                ? new TariffRow(name, title, old.symbol(), cellsUnder(name, old), formerId(old, name))
                : new TariffRow(old.id(), title, old.symbol(), old.cells(), old.formerId());
        return version.withEachTable(linkedTables(), each -> each.withRow(row.id(), renaming));
    }

    /** Whether the user added this table with exactly one row for each group. It then counts as a table of groups. */
    private boolean isAddedTableOfGroups() {
        return table.id().startsWith(IdAndSymbolGenerator.OWN_PREFIX)
                && !table.rows().isEmpty()
                && rowIds(table.rows()).equals(rowIds(version.rows(StorageTariff.GROUPS)));
    }

    private static Set<String> rowIds(List<TariffRow> rows) {
        return rows.stream().map(TariffRow::id).collect(Collectors.toSet());
    }

    /** The row's id in the parent version, or null if that is the new id too. */
    private @Nullable String formerId(TariffRow row, String newId) {
        return version.parent() == null || row.idInParent().equals(newId) ? null : row.idInParent();
    }

    /** The row's cells after renaming. If the row represents a clause, they cite the new name. */
    private Map<String, TariffCell> cellsUnder(String name, TariffRow row) {
        return rowKind() == RowKind.CLAUSE
                ? row.withEachCell(cell -> cell.withClause(name)).cells()
                : row.cells();
    }

    public TariffVersion remove(Set<String> ids) {
        return version.withEachTable(
                linkedTables(), each -> each.withRows(without(each.rows(), row -> ids.contains(row.id()))));
    }

    private List<TariffTable> linkedTables() {
        return rowKind() == RowKind.GROUP
                ? version.tables().stream()
                        .filter(each -> new TariffRowEdits(version, each).rowKind() == RowKind.GROUP)
                        .toList()
                : List.of(table);
    }

    private TariffCell copied(TariffCell cell, TariffTable into, String name, BilingualText note) {
        String clause = rowKind() == RowKind.CLAUSE ? name : cell.clause();
        boolean describes = cell.number().isEmpty()
                || (rowKind() == RowKind.GROUP
                        && !into.id().equals(StorageTariff.RATES)
                        && !into.id().startsWith(IdAndSymbolGenerator.OWN_PREFIX)
                        && !TariffAreas.holdsRates(into.id()));
        return describes && cell.value() != null
                ? new TariffCell(cell.value(), cell.unit(), clause, FigureProvenance.ASSUMED, note)
                : TariffCell.unknown(cell.unit(), clause, cell.value() == null ? cell.note() : null);
    }

    private void checkFree(String name, List<TariffTable> tables) {
        if (rowKind() == RowKind.WEEKS && !name.matches("[1-9][0-9]?")) {
            throw refusal("editor.row.notWeeks", name);
        }
        if (tables.stream().anyMatch(each -> isTaken(name, each))) {
            throw refusal("editor.row.taken", name);
        }
    }

    /** Ignores letter case and spacing, as cases do when they name a row. */
    private static boolean isTaken(String name, TariffTable table) {
        return table.rows().stream()
                .anyMatch(row -> LenientNameMatcher.fold(row.id()).equals(LenientNameMatcher.fold(name)));
    }
}

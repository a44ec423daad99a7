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

/** Adds, renames and removes the rows of one table. A tariff group has a row in several, and all of them follow. */
public record TariffRowEdits(TariffVersion version, TariffTable table) {

    /** What a row stands for, which is also what its name must be. */
    public enum Subject implements CodedEnum {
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

    public Subject subject() {
        if (TABLES_OF_GROUPS.getOrDefault(version.family(), Set.of()).contains(table.id())
                || TariffAreas.areaOf(table.id()).isPresent()
                || isAddedTableOfGroups()) {
            return Subject.GROUP;
        }
        if (table.id().equals(StorageTariff.WEEKLY_MULTIPLIERS)) {
            return Subject.WEEKS;
        }
        return TABLES_OF_CLAUSES.contains(table.id()) ? Subject.CLAUSE : Subject.OTHER;
    }

    /**
     * Adds a row after an example and in its shape. Its rates are unknown, so that nothing is priced with the example's.
     * What describes a group is copied as assumed, with the note. A group that is already known joins this table only.
     */
    public TariffVersion add(String name, Optional<String> example, BilingualText note) {
        checkFree(name, List.of(table));
        List<TariffTable> having =
                linked().stream().filter(each -> isTaken(name, each)).toList();
        if (having.stream().anyMatch(each -> each.row(name).isEmpty())) {
            throw refusal("editor.row.taken", name);
        }
        TariffVersion result = version;
        for (TariffTable each : having.isEmpty() ? linked() : List.of(table)) {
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
        // Another name of the example must not lead to the new group too.
        cells.remove("alias");
        // How often the meter is read is what tells a group from its twin, so it is asked for.
        cells.computeIfPresent("readings", (column, cell) -> TariffCell.unknown(cell.unit(), cell.clause(), note));

        String symbol = example.map(TariffRow::symbol).orElse("");
        List<TariffRow> rows = new ArrayList<>(into.rows());
        int position = example.map(row -> rows.indexOf(row) + 1).orElse(rows.size());
        rows.add(position, new TariffRow(name, BilingualText.verbatim(name), symbol, cells));
        return into.withRows(rows);
    }

    /** Cases name a row by its id, which changes only where it is the row's title too, as a group's is. */
    public TariffVersion rename(TariffRow row, String name) {
        boolean changesId = subject() == Subject.GROUP
                || subject() == Subject.WEEKS
                || row.title().equals(BilingualText.verbatim(row.id()));
        if (changesId && !LenientNameMatcher.fold(name).equals(LenientNameMatcher.fold(row.id()))) {
            checkFree(name, linked());
        }
        BilingualText title = BilingualText.verbatim(name);
        UnaryOperator<TariffRow> renaming = old -> changesId
                ? new TariffRow(name, title, old.symbol(), cellsUnder(name, old), formerId(old, name))
                : new TariffRow(old.id(), title, old.symbol(), old.cells(), old.formerId());
        return version.withEachTable(linked(), each -> each.withRow(row.id(), renaming));
    }

    /** A table that the user added with a row for each group follows the groups from then on. */
    private boolean isAddedTableOfGroups() {
        return table.id().startsWith(IdAndSymbolGenerator.OWN_PREFIX)
                && !table.rows().isEmpty()
                && rowIds(table.rows()).equals(rowIds(version.rows(StorageTariff.GROUPS)));
    }

    private static Set<String> rowIds(List<TariffRow> rows) {
        return rows.stream().map(TariffRow::id).collect(Collectors.toSet());
    }

    /** The link to the parent's row, which is needed only while the two ids differ. */
    private @Nullable String formerId(TariffRow row, String newId) {
        return version.parent() == null || row.idInParent().equals(newId) ? null : row.idInParent();
    }

    /** The figures of a row that stands for a clause cite that clause. */
    private Map<String, TariffCell> cellsUnder(String name, TariffRow row) {
        return subject() == Subject.CLAUSE
                ? row.withEachCell(cell -> cell.withClause(name)).cells()
                : row.cells();
    }

    public TariffVersion remove(Set<String> ids) {
        return version.withEachTable(
                linked(), each -> each.withRows(without(each.rows(), row -> ids.contains(row.id()))));
    }

    private List<TariffTable> linked() {
        return subject() == Subject.GROUP
                ? version.tables().stream()
                        .filter(each -> new TariffRowEdits(version, each).subject() == Subject.GROUP)
                        .toList()
                : List.of(table);
    }

    private TariffCell copied(TariffCell cell, TariffTable into, String name, BilingualText note) {
        String clause = subject() == Subject.CLAUSE ? name : cell.clause();
        boolean describes = cell.number().isEmpty()
                || (subject() == Subject.GROUP
                        && !into.id().equals(StorageTariff.RATES)
                        && !into.id().startsWith(IdAndSymbolGenerator.OWN_PREFIX)
                        && !TariffAreas.holdsRates(into.id()));
        return describes && cell.value() != null
                ? new TariffCell(cell.value(), cell.unit(), clause, FigureProvenance.ASSUMED, note)
                : TariffCell.unknown(cell.unit(), clause, cell.value() == null ? cell.note() : null);
    }

    private void checkFree(String name, List<TariffTable> tables) {
        if (subject() == Subject.WEEKS && !name.matches("[1-9][0-9]?")) {
            throw refusal("editor.row.notWeeks", name);
        }
        if (tables.stream().anyMatch(each -> isTaken(name, each))) {
            throw refusal("editor.row.taken", name);
        }
    }

    /** Cases may spell a name in any letter case and spacing. */
    private static boolean isTaken(String name, TariffTable table) {
        return table.rows().stream()
                .anyMatch(row -> LenientNameMatcher.fold(row.id()).equals(LenientNameMatcher.fold(name)));
    }
}

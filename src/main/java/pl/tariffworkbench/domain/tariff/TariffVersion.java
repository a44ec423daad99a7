package pl.tariffworkbench.domain.tariff;

import static pl.tariffworkbench.domain.value.Lists.changing;
import static pl.tariffworkbench.domain.value.Lists.plus;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Message;

/**
 * One publication of a tariff, or a user's own version of it.
 *
 * @param name a short name for lists, such as "GSP 1/2018"
 * @param title the published title, for citing
 * @param parent the id of the version that this one was copied from
 */
public record TariffVersion(
        String id,
        Family family,
        String name,
        BilingualText title,
        Validity validity,
        @Nullable String parent,
        List<TariffTable> tables,
        VersionOperatorAndStatus publication,
        OwnRuleAndFormulaDefinitions formulas) {

    public static final int MOST_TABLES = 50;

    public TariffVersion {
        tables = IdIndexedList.of(tables);
    }

    /** The operator's id. Empty if the version names none; {@link TariffLibrary#operatorOf} then takes its parent's. */
    public String operator() {
        return publication.operator();
    }

    public boolean isDraft() {
        return publication.status() == VersionOperatorAndStatus.Status.DRAFT;
    }

    public Optional<TariffTable> table(String tableId) {
        return IdIndexedList.of(tables).find(tableId);
    }

    public Optional<TariffRow> row(String tableId, String rowId) {
        Optional<TariffTable> table = table(tableId);
        return table.isPresent() ? table.get().row(rowId) : Optional.empty();
    }

    public Optional<TariffColumn> column(String tableId, String columnId) {
        return table(tableId).flatMap(table -> table.column(columnId));
    }

    public Optional<TariffCell> cell(TariffCellAddress address) {
        Optional<TariffRow> row = row(address.table(), address.row());
        return row.isPresent() ? row.get().cell(address.column()) : Optional.empty();
    }

    /** Empty where the cell is blank, unknown or not a number. */
    public Optional<BigDecimal> number(TariffCellAddress address) {
        return cell(address).flatMap(TariffCell::number);
    }

    /** Names a cell by its table, its row and, where there are several, its column. */
    public Message describe(TariffCellAddress address) {
        Optional<TariffTable> table = table(address.table());
        BilingualText tableTitle = table.map(TariffTable::title).orElse(BilingualText.verbatim(address.table()));
        BilingualText rowTitle =
                row(address.table(), address.row()).map(TariffRow::title).orElse(BilingualText.verbatim(address.row()));

        return table.filter(found -> found.columns().size() > 1)
                .flatMap(found -> found.column(address.column()))
                .map(column -> Message.of("core.cell.inColumn", tableTitle, rowTitle, column.title()))
                .orElseGet(() -> Message.of("core.cell.inRow", tableTitle, rowTitle));
    }

    public TariffVersion withTable(TariffTable changed) {
        return withTables(changing(tables, table -> table.id().equals(changed.id()), old -> changed));
    }

    /** With each of some tables replaced by a changed copy. */
    public TariffVersion withEachTable(List<TariffTable> chosen, UnaryOperator<TariffTable> change) {
        TariffVersion result = this;
        for (TariffTable table : chosen) {
            result = result.withTable(change.apply(table));
        }
        return result;
    }

    /** A copy with one cell replaced. The table and the row must exist. */
    public TariffVersion withCell(TariffCellAddress address, TariffCell cell) {
        return withRow(address, row -> row.withCell(address.column(), cell));
    }

    /** A copy with one cell blank. The table and the row must exist. */
    public TariffVersion withoutCell(TariffCellAddress address) {
        return withRow(address, row -> row.withoutCell(address.column()));
    }

    public TariffVersion withPublication(VersionOperatorAndStatus newPublication) {
        return new TariffVersion(id, family, name, title, validity, parent, tables, newPublication, formulas);
    }

    public TariffVersion withFormulas(OwnRuleAndFormulaDefinitions newFormulas) {
        return new TariffVersion(id, family, name, title, validity, parent, tables, publication, newFormulas);
    }

    public TariffVersion withParent(@Nullable String newParent) {
        return new TariffVersion(id, family, name, title, validity, newParent, tables, publication, formulas);
    }

    public TariffVersion withTables(List<TariffTable> newTables) {
        return new TariffVersion(id, family, name, title, validity, parent, newTables, publication, formulas);
    }

    /** A copy with one more table, after the others. */
    public TariffVersion plusTable(TariffTable added) {
        return withTables(plus(tables, added));
    }

    /** A citation of a rule or a cell, in this version's own clause numbers. */
    public String cite(String citation) {
        return new VersionClauseNumberLookup(this).cite(citation);
    }

    /** Where the parent version holds a cell, whose row may have been renamed since. */
    public TariffCellAddress inParent(TariffCellAddress address) {
        String row =
                row(address.table(), address.row()).map(TariffRow::idInParent).orElse(address.row());
        return new TariffCellAddress(address.table(), row, address.column());
    }

    private TariffVersion withRow(TariffCellAddress address, UnaryOperator<TariffRow> change) {
        TariffTable table = table(address.table()).orElseThrow();
        TariffRow changed = change.apply(table.row(address.row()).orElseThrow());
        return withTable(table.withRow(changed.id(), old -> changed));
    }

    /** The rows of a table; none if there is no such table. */
    public List<TariffRow> rows(String tableId) {
        return table(tableId).map(TariffTable::rows).orElse(List.of());
    }

    /** The address of every cell that is not blank, in reading order. */
    public List<TariffCellAddress> addresses() {
        return tables.stream()
                .flatMap(table -> table.rows().stream()
                        .flatMap(row -> table.columns().stream()
                                .filter(column -> row.cells().containsKey(column.id()))
                                .map(column -> new TariffCellAddress(table.id(), row.id(), column.id()))))
                .toList();
    }

    /** A draft of the same operator, with this version as its parent and every figure carried over. It has no dates. */
    public TariffVersion copy(String newId, String newName) {
        Validity undated = new Validity(null, null, FigureProvenance.UNKNOWN, null);
        List<TariffTable> carried = tables.stream()
                .map(table -> table.withEachRow(row -> row.carriedOverFrom(name)))
                .toList();
        return new TariffVersion(
                newId,
                family,
                newName,
                BilingualText.verbatim(newName),
                undated,
                id,
                carried,
                VersionOperatorAndStatus.draftOf(operator()),
                formulas);
    }

    public TariffVersion withId(String newId) {
        return new TariffVersion(newId, family, name, title, validity, parent, tables, publication, formulas);
    }

    /** A copy with another name. A title that was the same as the name changes too. */
    public TariffVersion withName(String newName) {
        BilingualText newTitle = title.equals(BilingualText.verbatim(name)) ? BilingualText.verbatim(newName) : title;
        return new TariffVersion(id, family, newName, newTitle, validity, parent, tables, publication, formulas);
    }

    public TariffVersion withTitle(BilingualText newTitle) {
        return new TariffVersion(id, family, name, newTitle, validity, parent, tables, publication, formulas);
    }

    public TariffVersion withValidity(Validity newValidity) {
        return new TariffVersion(id, family, name, title, newValidity, parent, tables, publication, formulas);
    }
}

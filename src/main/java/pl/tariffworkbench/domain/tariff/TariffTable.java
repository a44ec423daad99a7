package pl.tariffworkbench.domain.tariff;

import static pl.tariffworkbench.domain.value.Lists.changing;
import static pl.tariffworkbench.domain.value.Lists.without;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import pl.tariffworkbench.domain.value.BilingualText;

/**
 * A named table of a tariff version.
 *
 * @param openRows whether the user may add and remove rows, as with groups and bands
 */
public record TariffTable(
        String id,
        BilingualText title,
        String clause,
        boolean openRows,
        List<TariffColumn> columns,
        List<TariffRow> rows)
        implements HasId {
    /** Far more groups or bands than any tariff has. */
    public static final int MOST_ROWS = 500;

    public static final int MOST_COLUMNS = 50;

    public TariffTable {
        columns = IdIndexedList.of(columns);
        rows = IdIndexedList.of(rows);
    }

    public Optional<TariffRow> row(String rowId) {
        return IdIndexedList.of(rows).find(rowId);
    }

    public Optional<TariffColumn> column(String columnId) {
        return IdIndexedList.of(columns).find(columnId);
    }

    public TariffTable withRows(List<TariffRow> newRows) {
        return new TariffTable(id, title, clause, openRows, columns, newRows);
    }

    public TariffTable withColumns(List<TariffColumn> newColumns) {
        return new TariffTable(id, title, clause, openRows, newColumns, rows);
    }

    public TariffTable withTitle(BilingualText newTitle) {
        return new TariffTable(id, newTitle, clause, openRows, columns, rows);
    }

    /** With a change made to one row, if the table has it. */
    public TariffTable withRow(String rowId, UnaryOperator<TariffRow> change) {
        return withRows(changing(rows, row -> row.id().equals(rowId), change));
    }

    /** With a change made to one column, if the table has it. Its cells stay as they are. */
    public TariffTable withColumn(String columnId, UnaryOperator<TariffColumn> change) {
        return withColumns(changing(columns, column -> column.id().equals(columnId), change));
    }

    /** Without a column and its cells. */
    public TariffTable withoutColumn(String columnId) {
        return withEachRow(row -> row.withoutCell(columnId))
                .withColumns(without(columns, column -> column.id().equals(columnId)));
    }

    /** The cells of a column that are not blank. */
    public List<TariffCell> cellsOf(String columnId) {
        return rows.stream().flatMap(row -> row.cell(columnId).stream()).toList();
    }

    /** The address of each cell of a column, blank or not. */
    public List<TariffCellAddress> addressesIn(String columnId) {
        return rows.stream()
                .map(row -> new TariffCellAddress(id, row.id(), columnId))
                .toList();
    }

    public TariffTable withEachRow(UnaryOperator<TariffRow> change) {
        return withRows(rows.stream().map(change).toList());
    }

    public TariffTable withEachCell(UnaryOperator<TariffCell> change) {
        return withEachRow(row -> row.withEachCell(change));
    }
}

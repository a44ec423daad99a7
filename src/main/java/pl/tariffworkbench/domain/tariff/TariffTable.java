package pl.tariffworkbench.domain.tariff;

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
        implements Identified {
    /** Far more groups or bands than any tariff has. */
    public static final int MOST_ROWS = 500;

    public static final int MOST_COLUMNS = 50;

    public TariffTable {
        columns = IndexedList.of(columns);
        rows = IndexedList.of(rows);
    }

    public Optional<TariffRow> row(String rowId) {
        return IndexedList.of(rows).find(rowId);
    }

    public Optional<TariffColumn> column(String columnId) {
        return IndexedList.of(columns).find(columnId);
    }

    public TariffTable withRows(List<TariffRow> newRows) {
        return new TariffTable(id, title, clause, openRows, columns, newRows);
    }

    public TariffTable withColumns(List<TariffColumn> newColumns) {
        return new TariffTable(id, title, clause, openRows, newColumns, rows);
    }

    /** The cells of a column that are not blank. */
    public List<TariffCell> cellsOf(String columnId) {
        return rows.stream().flatMap(row -> row.cell(columnId).stream()).toList();
    }

    public TariffTable withEachRow(UnaryOperator<TariffRow> change) {
        return withRows(rows.stream().map(change).toList());
    }

    public TariffTable withEachCell(UnaryOperator<TariffCell> change) {
        return withEachRow(row -> row.withEachCell(change));
    }
}

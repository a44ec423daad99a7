package pl.tariffworkbench.domain.tariff;

import java.util.List;
import java.util.Optional;
import pl.tariffworkbench.domain.value.LocalText;

/**
 * A named table of a tariff version.
 *
 * @param openRows whether the user may add and remove rows, as with groups and bands
 */
public record TariffTable(
        String id, LocalText title, String clause, boolean openRows, List<TariffColumn> columns, List<TariffRow> rows) {

    /** Far more groups or bands than any tariff has. */
    public static final int MOST_ROWS = 500;

    public TariffTable {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    public Optional<TariffRow> row(String rowId) {
        for (TariffRow row : rows) {
            if (row.id().equals(rowId)) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    public Optional<TariffColumn> column(String columnId) {
        for (TariffColumn column : columns) {
            if (column.id().equals(columnId)) {
                return Optional.of(column);
            }
        }
        return Optional.empty();
    }

    public TariffTable withRows(List<TariffRow> newRows) {
        return new TariffTable(id, title, clause, openRows, columns, newRows);
    }

    /** The cells of a column that are not blank. */
    public List<TariffCell> cellsOf(String columnId) {
        return rows.stream().flatMap(row -> row.cell(columnId).stream()).toList();
    }
}

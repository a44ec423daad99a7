package pl.tariffworkbench.domain.tariff;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import pl.tariffworkbench.domain.value.LocalText;

/**
 * A row of a tariff table. A column that does not apply to the row has no cell.
 *
 * @param symbol what formulas call its figures, ahead of the column's symbol; may be empty
 * @param cells by column id
 */
public record TariffRow(String id, LocalText title, String symbol, Map<String, TariffCell> cells)
        implements Identified {
    public TariffRow {
        cells = Map.copyOf(cells);
    }

    public Optional<TariffCell> cell(String column) {
        return Optional.ofNullable(cells.get(column));
    }

    public TariffRow withCell(String column, TariffCell cell) {
        Map<String, TariffCell> changed = new HashMap<>(cells);
        changed.put(column, cell);
        return new TariffRow(id, title, symbol, changed);
    }

    TariffRow withoutCell(String column) {
        Map<String, TariffCell> changed = new HashMap<>(cells);
        changed.remove(column);
        return new TariffRow(id, title, symbol, changed);
    }
}

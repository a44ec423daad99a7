package pl.tariffworkbench.domain.tariff;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Value;

/**
 * A row of a tariff table. A column that does not apply to the row has no cell.
 *
 * @param symbol what formulas call its figures, ahead of the column's symbol; may be empty
 * @param cells by column id
 * @param formerId the id that a renamed row has in the parent version; null if it is the same
 */
public record TariffRow(
        String id,
        BilingualText title,
        String symbol,
        Map<String, TariffCell> cells,
        @Nullable String formerId) implements HasId {
    public TariffRow {
        cells = Map.copyOf(cells);
    }

    public TariffRow(String id, BilingualText title, String symbol, Map<String, TariffCell> cells) {
        this(id, title, symbol, cells, null);
    }

    /** The id under which the parent version holds this row. */
    public String idInParent() {
        return formerId == null ? id : formerId;
    }

    public Optional<TariffCell> cell(String column) {
        return Optional.ofNullable(cells.get(column));
    }

    /** Empty where the cell is blank, unknown or not a number. */
    public Optional<BigDecimal> number(String column) {
        return cell(column).flatMap(TariffCell::number);
    }

    /** A cell's text; "" where it holds none. */
    public String text(String column) {
        return cell(column).map(TariffCell::value).flatMap(Value::asText).orElse("");
    }

    public TariffRow withCell(String column, TariffCell cell) {
        Map<String, TariffCell> changed = new HashMap<>(cells);
        changed.put(column, cell);
        return withCells(changed);
    }

    public TariffRow withCells(Map<String, TariffCell> newCells) {
        return new TariffRow(id, title, symbol, newCells, formerId);
    }

    public TariffRow withEachCell(UnaryOperator<TariffCell> change) {
        Map<String, TariffCell> changed = new HashMap<>(cells);
        changed.replaceAll((column, cell) -> change.apply(cell));
        return withCells(changed);
    }

    /** The row for a copy of its version: that version is now the parent, so any former id is dropped. */
    TariffRow carriedOverFrom(String versionName) {
        return new TariffRow(id, title, symbol, cells).withEachCell(cell -> cell.carriedOverFrom(versionName));
    }

    public TariffRow withoutCell(String column) {
        Map<String, TariffCell> changed = new HashMap<>(cells);
        changed.remove(column);
        return withCells(changed);
    }
}

package pl.tariffworkbench.analysis.editing;

import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.tariff.TariffRow;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Unit;

/**
 * The title, symbol, type, unit and clause that a user gives a general figure or a column.
 *
 * @param clause in the version's own numbers; may be empty
 */
public record NewFigureOrColumnDetails(
        BilingualText title, String symbol, TariffColumn.Type type, Unit unit, String clause) {

    /** Only numbers have units. */
    public NewFigureOrColumnDetails {
        unit = type == TariffColumn.Type.NUMBER ? unit : Unit.NONE;
    }

    /** A general figure's row with this title and symbol. */
    TariffRow applyTo(TariffRow row) {
        return new TariffRow(row.id(), title, symbol, row.cells(), row.formerId());
    }

    /** The column with this title, unit and symbol. */
    TariffColumn applyTo(TariffColumn column) {
        return new TariffColumn(column.id(), title, column.type(), unit, symbol, column.choices());
    }
}

package pl.tariffworkbench.analysis.editing;

import pl.tariffworkbench.domain.tariff.TariffColumn;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Unit;

/**
 * What a user says of a general figure or a column that they add.
 *
 * @param clause in the version's own numbers; may be empty
 */
public record FigureDefinition(BilingualText title, String symbol, TariffColumn.Type type, Unit unit, String clause) {

    /** Only numbers have units. */
    public FigureDefinition {
        unit = type == TariffColumn.Type.NUMBER ? unit : Unit.NONE;
    }
}

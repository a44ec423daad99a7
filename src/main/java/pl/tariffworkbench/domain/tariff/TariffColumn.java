package pl.tariffworkbench.domain.tariff;

import java.util.List;
import pl.tariffworkbench.domain.value.Coded;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/**
 * A column of a tariff table.
 *
 * @param unit the unit of its cells, unless a cell names its own
 * @param symbol what formulas call its figures; may be empty
 * @param choices the texts that its cells may hold; empty if any will do
 */
public record TariffColumn(String id, LocalText title, Type type, Unit unit, String symbol, List<String> choices) {

    public enum Type implements Coded {
        NUMBER,
        TEXT,
        FLAG;

        public boolean accepts(Value value) {
            return switch (this) {
                case NUMBER -> value instanceof Value.Numeric;
                case TEXT -> value instanceof Value.Text;
                case FLAG -> value instanceof Value.Flag;
            };
        }
    }

    public TariffColumn {
        choices = List.copyOf(choices);
    }
}

package pl.tariffworkbench.domain.tariff;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.LocalText;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/**
 * One figure of a tariff.
 *
 * @param value a number, a text or a flag; null exactly when the figure is unknown
 * @param note how a derived figure was reached, or where an assumed one was taken from
 */
public record TariffCell(
        @Nullable Value value,
        Unit unit,
        String clause,
        Provenance provenance,
        @Nullable LocalText note) {

    public TariffCell {
        if ((value == null) != (provenance == Provenance.UNKNOWN)) {
            throw new IllegalArgumentException("A cell has no value exactly when it is unknown");
        }
    }

    public Optional<BigDecimal> number() {
        return value instanceof Value.Numeric numeric ? Optional.of(numeric.number()) : Optional.empty();
    }

    /** The same cell with the user's own value. */
    public TariffCell edited(Value newValue) {
        return new TariffCell(newValue, unit, clause, Provenance.EDITED, null);
    }

    public TariffCell withClause(String newClause) {
        return new TariffCell(value, unit, newClause, provenance, note);
    }

    public TariffCell unknown() {
        return new TariffCell(null, unit, clause, Provenance.UNKNOWN, null);
    }
}

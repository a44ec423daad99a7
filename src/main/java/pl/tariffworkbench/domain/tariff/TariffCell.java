package pl.tariffworkbench.domain.tariff;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.value.BilingualText;
import pl.tariffworkbench.domain.value.Unit;
import pl.tariffworkbench.domain.value.Value;

/**
 * One figure of a tariff.
 *
 * @param value a number, a text or a flag; null exactly when the figure is unknown
 * @param note how a derived figure was reached, or where an assumed or carried-over one was taken from
 * @param page the page of the publication that prints it, from 1; 0 if that is not recorded
 */
public record TariffCell(
        @Nullable Value value,
        Unit unit,
        String clause,
        FigureProvenance provenance,
        @Nullable BilingualText note,
        int page) {

    public TariffCell {
        if ((value == null) != (provenance == FigureProvenance.UNKNOWN)) {
            throw new IllegalArgumentException("A cell has no value exactly when it is unknown");
        }
    }

    public TariffCell(
            @Nullable Value value,
            Unit unit,
            String clause,
            FigureProvenance provenance,
            @Nullable BilingualText note) {
        this(value, unit, clause, provenance, note, 0);
    }

    public Optional<BigDecimal> number() {
        return value instanceof Value.Numeric numeric ? Optional.of(numeric.number()) : Optional.empty();
    }

    /** The same cell with the user's own value. */
    public TariffCell edited(Value newValue) {
        return new TariffCell(newValue, unit, clause, FigureProvenance.EDITED, null);
    }

    public TariffCell withUnit(Unit newUnit) {
        return new TariffCell(value, newUnit, clause, provenance, note, page);
    }

    public TariffCell withClause(String newClause) {
        return new TariffCell(value, unit, newClause, provenance, note, page);
    }

    /** The same cell with a value read from the publication. */
    public TariffCell printed(Value newValue, int onPage) {
        return new TariffCell(newValue, unit, clause, FigureProvenance.PRINTED, null, onPage);
    }

    /**
     * The cell for a copy of its version, marked as carried over. An assumed or unknown figure stays so, and an older
     * origin is kept.
     */
    public TariffCell carriedOverFrom(String versionName) {
        return provenance.needsConfirming() || provenance == FigureProvenance.UNKNOWN
                ? this
                : new TariffCell(
                        value, unit, clause, FigureProvenance.CARRIED_OVER, BilingualText.verbatim(versionName));
    }

    /** The cell once the user has found the same figure in the version's own publication. */
    public TariffCell confirmed() {
        return provenance.needsConfirming() ? printed(requireNonNull(value), 0) : this;
    }

    public TariffCell unknown() {
        return unknown(unit, clause, null);
    }

    public static TariffCell unknown(Unit unit, String clause, @Nullable BilingualText note) {
        return new TariffCell(null, unit, clause, FigureProvenance.UNKNOWN, note);
    }
}

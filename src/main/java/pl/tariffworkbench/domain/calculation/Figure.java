package pl.tariffworkbench.domain.calculation;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import pl.tariffworkbench.domain.tariff.TariffCell;
import pl.tariffworkbench.domain.tariff.TariffCellAddress;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.RefusalException;
import pl.tariffworkbench.domain.value.Unit;

/** A known number from a cell of a tariff version. */
public record Figure(TariffVersion version, TariffCellAddress address, TariffCell cell, String symbol)
        implements Term.Symbolic {

    /** A hundred years of days: no count in a tariff comes near it. */
    private static final BigDecimal LARGEST_COUNT = BigDecimal.valueOf(36_500);

    public BigDecimal number() {
        return cell.number().orElseThrow();
    }

    @Override
    public Rational value() {
        return Rational.of(number());
    }

    @Override
    public Unit unit() {
        return cell.unit();
    }

    @Override
    public Message meaning() {
        return version.describe(address);
    }

    /** The clause number that rules cite. {@code OutcomeBuilder} converts it to the version's own numbering. */
    public String clause() {
        return cell.clause();
    }

    /** The clause in the version's own numbering, for display. */
    public String citedClause() {
        return version.cite(cell.clause());
    }

    /** The same figure under the symbol that a particular clause uses. */
    public Figure as(String otherSymbol) {
        return new Figure(version, address, cell, otherSymbol);
    }

    /** The figure as a count of days, months or the like. Users edit versions, so anything else is refused. */
    public int count() {
        return countBetween(0, LARGEST_COUNT.intValue());
    }

    public int countBetween(int least, int most) {
        BigDecimal number = number();
        if (!Rational.of(number).fitsIn(0)
                || number.compareTo(BigDecimal.valueOf(least)) < 0
                || number.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw unusable(Message.of("core.figure.notCount", least, most));
        }
        return number.intValueExact();
    }

    /** This figure, refused unless it is above zero, as a divisor must be. */
    public Figure positive() {
        if (!isPositive()) {
            throw unusable(Message.of("core.figure.notPositive"));
        }
        return this;
    }

    private RefusalException unusable(Message requirement) {
        return Figures.refusal(clause(), "core.figure.unusable", version.name(), meaning(), number(), requirement);
    }

    /** Comparing whole versions for each figure would be slow, and within a library the id tells them apart. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Figure figure
                && version.id().equals(figure.version.id())
                && address.equals(figure.address)
                && cell.equals(figure.cell)
                && symbol.equals(figure.symbol);
    }

    @Override
    public int hashCode() {
        return 31 * version.id().hashCode() + address.hashCode();
    }

    @Override
    public String toString() {
        return version.id() + " " + address + " = " + number();
    }
}

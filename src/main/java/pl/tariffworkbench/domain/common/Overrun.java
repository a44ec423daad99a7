package pl.tariffworkbench.domain.common;

import pl.tariffworkbench.domain.calculation.Term;
import pl.tariffworkbench.domain.value.Quantity;

/**
 * The highest hour of a month, compared with the capacity that was allowed.
 *
 * @param hours the time for which the excess is charged, however short the peak was
 */
public record Overrun(Term.Symbolic peak, Term allowed, Term.Symbolic hours) {

    public boolean hasExcess() {
        return peak.exceeds(allowed);
    }

    public Term excess() {
        return peak.minus(allowed);
    }

    public Quantity allowedQuantity() {
        return new Quantity(allowed.value(), peak.unit());
    }
}

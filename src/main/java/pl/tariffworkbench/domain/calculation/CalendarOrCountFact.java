package pl.tariffworkbench.domain.calculation;

import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/** A number that follows from the calendar or from counting, such as the hours of a month. */
public record CalendarOrCountFact(String symbol, long number, Unit unit, Phrase meaning) implements Term.Symbolic {

    @Override
    public Rational value() {
        return Rational.of(number);
    }

    /** The same number under the symbol that a particular clause uses. */
    public CalendarOrCountFact as(String otherSymbol) {
        return new CalendarOrCountFact(otherSymbol, number, unit, meaning);
    }
}

package pl.tariffworkbench.domain.calculation;

import java.math.BigDecimal;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/**
 * A number that the user gave, or its default.
 *
 * @param path where it stands in the item, such as {@code uses[1].nominated}
 */
public record Input(String path, String symbol, BigDecimal number, Unit unit, Phrase meaning) implements Term.Symbolic {

    @Override
    public Rational value() {
        return Rational.of(number);
    }

    /** Only for a field that is declared whole and has an upper limit. */
    public int intValue() {
        return number.intValueExact();
    }

    /** The same input under the symbol that a particular clause uses. */
    public Input as(String otherSymbol) {
        return new Input(path, otherSymbol, number, unit, meaning);
    }
}

package pl.tariffworkbench.domain.calculation;

import java.util.List;
import pl.tariffworkbench.domain.value.Phrase;
import pl.tariffworkbench.domain.value.Rational;
import pl.tariffworkbench.domain.value.Unit;

/** A named part of a calculation. Its value is worked out once, so a step may be shared freely. */
public final class Step implements Term.Symbolic {

    private final String symbol;
    private final Unit unit;
    private final Phrase meaning;
    private final Term definition;
    private final Rational value;
    private final boolean folded;

    Step(String symbol, Unit unit, Phrase meaning, Term definition, boolean folded) {
        this.symbol = symbol;
        this.unit = unit;
        this.meaning = meaning;
        this.definition = definition;
        this.value = definition.value();
        this.folded = folded;
    }

    /** A copy that an explanation lists by its value only, without its formula. A workbook still holds its formula. */
    public Step folded() {
        return new Step(symbol, unit, meaning, definition, true);
    }

    public boolean isFolded() {
        return folded;
    }

    @Override
    public String symbol() {
        return symbol;
    }

    @Override
    public Unit unit() {
        return unit;
    }

    @Override
    public Phrase meaning() {
        return meaning;
    }

    public Term definition() {
        return definition;
    }

    @Override
    public Rational value() {
        return value;
    }

    @Override
    public List<Term> operands() {
        return List.of(definition);
    }
}
